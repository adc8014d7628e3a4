import HtmlPlugin from "html-webpack-plugin";
import { browserConfig } from "../webpack.config.js";

/** `--output-path` builds elsewhere than dist/try. */
export default function sheetConfig(_env, { mode } = {}) {
  const shared = browserConfig({ outputPath: "dist/try", mode });
  return {
    ...shared,
    entry: { sheet: "./browser-sheet/main.tsx" },
    // `npm run try` tells the build's age by its page, so that is written even when it has not changed.
    output: { ...shared.output, clean: true, compareBeforeEmit: false },
    plugins: [
      ...shared.plugins,
      new HtmlPlugin({ template: "browser-sheet/index.html", favicon: "taskpane/assets/icon.svg", hash: true }),
    ],
  };
}
