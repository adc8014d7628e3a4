import path from "node:path";
import HtmlPlugin from "html-webpack-plugin";
import TerserPlugin from "terser-webpack-plugin";
import { tsImport } from "tsx/esm/api";
import webpack from "webpack";

const root = import.meta.dirname;
// Excel for Mac runs the add-in in the system's WebKit.
const OLDEST_BROWSER = "safari16.0";

/** What the add-in and the browser sheet have in common. Add `entry`, and a page to `plugins`. */
export function browserConfig({ outputPath, mode = "production" }) {
  return {
    mode,
    context: root,
    target: ["web", "es2020"],
    devtool: mode === "production" ? false : "source-map",
    output: {
      path: path.resolve(root, outputPath),
      // Addresses are relative to the script's own, so a site works under any sub-path.
      publicPath: "auto",
      filename: "[name].js",
      chunkFilename: "chunks/[contenthash].js",
      assetModuleFilename: "chunks/[contenthash][ext]",
    },
    experiments: { css: true },
    module: {
      rules: [{ test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2020" } }],
    },
    // HiGHS asks for these only when it runs under Node.
    plugins: [new webpack.IgnorePlugin({ resourceRegExp: /^node:/, contextRegExp: /node_modules[\\/]highs/ })],
    optimization: {
      // This step also brings the dependencies down to the oldest browser, so a development build needs it too.
      minimize: true,
      // webpack's own minimizer leaves React 19 with a blank page.
      minimizer: [
        new TerserPlugin({
          minify: TerserPlugin.esbuildMinify,
          // As an IIFE, each script keeps esbuild's helpers to itself.
          terserOptions: { target: OLDEST_BROWSER, format: "iife", minify: mode === "production" },
        }),
      ],
    },
    // A browser test holds what loads at start to its budget.
    performance: false,
    stats: "errors-warnings",
  };
}

/** Adds files to the build as they are. */
function emitting(files) {
  return (compiler) =>
    compiler.hooks.thisCompilation.tap("site", (compilation) => {
      for (const [name, content] of Object.entries(files)) {
        compilation.emitAsset(name, new webpack.sources.RawSource(content));
      }
    });
}

/** `--env url=…` is the address for the manifest. `--output-path` builds elsewhere than dist/addin. */
export default async function addinConfig({ url } = {}, { mode, outputPath } = {}) {
  const { siteFiles } = await tsImport("./src/tooling/siteFiles.ts", import.meta.url);
  const shared = browserConfig({ outputPath: outputPath ?? "dist/addin", mode });
  return {
    ...shared,
    entry: {
      functions: "./functions/register.ts",
      // One page, one copy of each module: the pane sees the problems that the functions report.
      taskpane: { import: "./taskpane/main.ts", dependOn: "functions" },
    },
    // Only our own folder is ours to empty.
    output: { ...shared.output, clean: !outputPath },
    plugins: [
      ...shared.plugins,
      new HtmlPlugin({ template: "taskpane/index.html", filename: "taskpane.html", hash: true }),
      emitting(siteFiles(url)),
    ],
  };
}
