// Runs the command's other files from the bytecode that the build stored beside them, which spares compiling them on every
// start. Another version of Node rejects that bytecode, and compiles as usual.
// Loaded here, as Node compiles its own modules anew once a flag has changed.
import "node:util";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

interface Module {
  exports: object;
}

type Wrapped = (exports: object, require: typeof load, module: Module, file: string, folder: string) => void;

/**
 * A solve ends within a second: too soon for the optimiser's inlining to repay its cost, or a growing heap the fresh pages
 * that it touches. An engine complains of a flag that it does not know, so a newer one than these were tried on gets none.
 */
const SHORT_RUN_FLAGS = "--no-turbo-inlining --semi-space-growth-factor=1";
const NEWEST_TRIED_NODE = 24;

const modules = new Map<string, Module>();

function load(name: string): object {
  if (!name.startsWith("./")) return module.require(name) as object;
  const known = modules.get(name);
  if (known) return known.exports;
  const file = join(__dirname, name);
  const bytecode = `${file}.bytecode`;
  const script = new Script(
    `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`,
    {
      filename: file,
      cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
    },
  );
  // At the end, so that it holds every function that has run.
  if (process.env.IZRAVNAVA_STORE_BYTECODE)
    process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
  const loaded: Module = { exports: {} };
  modules.set(name, loaded);
  (script.runInThisContext() as Wrapped)(loaded.exports, load, loaded, file, __dirname);
  return loaded.exports;
}

if (parseInt(process.versions.node) <= NEWEST_TRIED_NODE) setFlagsFromString(SHORT_RUN_FLAGS);
load("./main.js");
