import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseAst } from "vite";

const SOURCE = resolve(import.meta.dirname, "..");

/** Every node under `node`, each with a `parent`. */
function nodesIn(node, parent, found = []) {
  if (typeof node !== "object" || node === null) return found;
  const children = Object.values(node);
  if (node.type) found.push(Object.assign(node, { parent }));
  for (const child of children) nodesIn(child, node.type ? node : parent, found);
  return found;
}

/** A source file for tests that check the code itself. `placeOf` gives a node's file and line. */
export function parsedFile(name, code) {
  const nodes = nodesIn(parseAst(code, { lang: name.endsWith("x") ? "tsx" : "ts" }));
  return { name, nodes, placeOf: ({ start }) => `${name}:${code.slice(0, start).split("\n").length}` };
}

/** The product's source files, by their paths from `src`. */
export const SOURCE_FILES = readdirSync(SOURCE, { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => /\.tsx?$/.test(name) && !/\.test\.|^testing/.test(name))
  .map((name) => parsedFile(name, readFileSync(resolve(SOURCE, name), "utf8")));
