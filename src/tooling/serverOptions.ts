import type { Configuration } from "webpack-dev-server";
import { DEVELOPMENT_URL } from "./address.ts";

/** How `npm start` serves the add-in: over HTTPS, to this machine alone. */
export function serverOptions(certificate: object): Configuration {
  const { hostname, port } = new URL(DEVELOPMENT_URL);
  return {
    host: hostname,
    port,
    server: { type: "https", options: certificate },
    // Unless the host is named here, a request from another site gets 403, as Excel's for the icons would.
    allowedHosts: [hostname],
    // Excel on the web fetches functions.json from its own origin.
    headers: { "Access-Control-Allow-Origin": "*" },
    static: false,
    hot: false,
  };
}
