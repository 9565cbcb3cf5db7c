import { createRequire } from "node:module";
import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, type ViteUserConfig } from "vitest/config";
import manifest from "./package.json" with { type: "json" };
import { declarations } from "./scripts/build/declarations.ts";
import { precomputed } from "./scripts/build/precomputed.ts";
import { loadedWith, SOURCE } from "./scripts/build/sources.ts";

/** Every browser that runs the app reads woff2, so KaTeX's other font formats are not shipped. */
const woff2Only: Plugin = {
  name: "woff2-only",
  enforce: "pre",
  transform: (code, id) =>
    id.includes("katex") && id.endsWith(".css")
      ? code.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\("\w+"\)/g, "")
      : undefined,
};

// What every page loads, and what every example adds, compress better as a few files than as the fifty that sharing makes.
const shell = loadedWith(`${SOURCE}/ui/app/App.tsx`);
const workbook = loadedWith(`${SOURCE}/ui/pages/example/ExamplePage.tsx`);
const SHARED_BY_EXAMPLES = /src\/(examples\/(drawn|rows|reasoning\/working)|sheet\/reasoning)\.ts$/;
const contents = loadedWith(`${SOURCE}/ui/pages/home/Home.tsx`);

function isInShell(file: string): boolean {
  return shell.has(file) || file.includes("/react-dom/") || (workbook.has(file) && contents.has(file));
}

/** Running the precomputed modules takes most of a build, which is no cause for a warning. */
const checks = { bundlerTimings: false };

const site: ViteUserConfig = {
  base: "./",
  plugins: [
    woff2Only,
    precomputed(),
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
  // react-katex requires KaTeX's CommonJS build; without the alias it would be bundled beside the ES build.
  resolve: {
    alias: [{ find: /^katex$/, replacement: createRequire(import.meta.url).resolve("katex/dist/katex.mjs") }],
  },
  build: {
    target: manifest.browserslist.map((oldest) => oldest.replace(/(_saf)? >= /, "")),
    assetsInlineLimit: 0,
    modulePreload: {
      polyfill: false,
      // The list of files to preload is part of the first page, so it names only the two large ones.
      resolveDependencies: (_, files) => files.filter((file) => /\/(shell|workbook)-/.test(file)),
    },
    chunkSizeWarningLimit: 600,
    rolldownOptions: {
      checks,
      output: {
        codeSplitting: {
          groups: [
            { name: "shell", test: isInShell, priority: 1 },
            { name: "workbook", test: (file) => workbook.has(file) || SHARED_BY_EXAMPLES.test(file) },
          ],
        },
      },
    },
  },
  worker: { format: "es", plugins: () => [precomputed()], rolldownOptions: { checks } },
  test: {
    include: ["src/**/*.test.ts", "scripts/**/*.test.ts"],
    testTimeout: 300_000,
    // Loading the source afresh for each file would take longer than the tests.
    isolate: false,
    pool: "threads",
    // Transforming the source again takes most of a short run.
    experimental: { fsModuleCache: true },
    // The default leaves a core idle, which on a machine with two doubles the time.
    maxWorkers: "100%",
    server: { deps: { inline: ["katex"] } },
    deps: {
      optimizer: { ssr: { enabled: true, include: ["mathjs/number"] } },
    },
  },
};

const LIBRARY = "src/library/index.ts";

/** The command and the library carry their dependencies inside, so the installed package needs none. */
const command: ViteUserConfig = {
  publicDir: false,
  plugins: [precomputed(), declarations(LIBRARY, "library.d.ts")],
  ssr: { noExternal: true },
  // The ES build has imports without extensions that only a bundler resolves; the default one cannot be bundled.
  resolve: { alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" } },
  build: {
    outDir: "dist-cli",
    target: "node20",
    rolldownOptions: {
      checks,
      input: { izravnava: "src/cli/main.ts", library: LIBRARY },
      output: {
        entryFileNames: "[name].js",
        chunkFileNames: "[name].js",
        banner: ({ name }) => (name === "izravnava" ? "#!/usr/bin/env node" : ""),
      },
    },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? command : site));
