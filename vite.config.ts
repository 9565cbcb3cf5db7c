import { createRequire } from "node:module";
import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, type ViteUserConfig } from "vitest/config";
import manifest from "./package.json" with { type: "json" };

/** Every browser that runs the app reads woff2, so KaTeX's other font formats are not shipped. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.includes("katex") && id.endsWith(".css")
      ? code.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "")
      : undefined,
};

/**
 * mathjs's nodes can print themselves as TeX and as big numbers. Nothing here asks them to, so the tables stay behind,
 * in the builds, the development server and the tests alike.
 */
const UNUSED_IN_MATHJS: Record<string, string[]> = {
  "utils/latex.js": ["latexOperators", "latexFunctions", "defaultTemplate", "escapeLatex", "toSymbol"],
  "utils/bignumber/formatter.js": ["format"],
};

const leanMathjs: Plugin = {
  name: "lean-mathjs",
  load: (id) =>
    UNUSED_IN_MATHJS[id.split("/mathjs/lib/esm/")[1]]?.map((name) => `export const ${name} = undefined;`).join("\n"),
};

const site: ViteUserConfig = {
  base: "./",
  plugins: [
    woff2Only,
    leanMathjs,
    react(),
    VitePWA({
      registerType: "prompt",
      injectRegister: false,
      workbox: {
        globPatterns: ["**/*.{js,css,html,svg,png,woff2}"],
        clientsClaim: true,
        // Routes are in the hash, so any other address in the folder is somebody else's file.
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
      },
      manifest: {
        name: "Izravnava",
        short_name: "Izravnava",
        description: "A workbook for least-squares adjustment in surveying",
        theme_color: "#fbf9f4",
        background_color: "#fbf9f4",
        icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: "image/png" })),
      },
    }),
  ],
  // react-katex requires KaTeX's CommonJS build; without the alias the ES build would be bundled beside it.
  resolve: { alias: [{ find: /^katex$/, replacement: createRequire(import.meta.url).resolve("katex") }] },
  build: {
    target: manifest.browserslist.map((oldest) => oldest.replace(/(_saf)? >= /, "")),
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 900,
    // What every page needs compresses better as one file than as the fifty that sharing would cut it into.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: "workbook", tags: ["$initial"] }] } } },
  },
  worker: { format: "es" },
  optimizeDeps: { rolldownOptions: { plugins: [leanMathjs] } },
  test: {
    include: ["src/**/*.test.ts", "scripts/**/*.test.ts"],
    testTimeout: 300_000,
    // Loading the source afresh for each file would take longer than the tests.
    isolate: false,
    pool: "threads",
    deps: {
      optimizer: { ssr: { enabled: true, include: ["mathjs/number"], rolldownOptions: { plugins: [leanMathjs] } } },
    },
  },
};

/** The command carries its dependencies inside, so the installed package needs none. */
const command: ViteUserConfig = {
  publicDir: false,
  plugins: [leanMathjs],
  ssr: { noExternal: true },
  // The ES build has imports without extensions that only a bundler resolves; the default one cannot be bundled.
  resolve: { alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" } },
  build: {
    outDir: "dist-cli",
    target: "node20",
    minify: true,
    rolldownOptions: {
      input: { izravnava: "src/cli/main.ts" },
      output: { banner: "#!/usr/bin/env node", chunkFileNames: "[name].js" },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? command : site));
