// What JupyterLab's builder needs besides its own settings.
const path = require("node:path");

module.exports = {
  resolve: {
    extensions: [".ts", "..."],
    alias: { "lasker-words": path.resolve(__dirname, "../target/words.json") },
  },
  module: {
    rules: [
      { test: /\.ts$/, loader: "builtin:swc-loader", options: { jsc: { target: "es2020" } } },
      // Every browser that runs JupyterLab takes KaTeX's WOFF2 fonts, which come first.
      { test: /\.(woff|ttf)$/, type: "asset/resource", generator: { emit: false } },
    ],
  },
  performance: false,
};
