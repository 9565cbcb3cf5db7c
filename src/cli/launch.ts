// Runs the command's other files from the bytecode that the build stored beside them, which spares compiling them on every
// start. Another version of Node rejects that bytecode, and compiles as usual.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";

interface Module {
  exports: object;
}

type Wrapped = (exports: object, require: typeof load, module: Module, file: string, folder: string) => void;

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

load("./main.js");
