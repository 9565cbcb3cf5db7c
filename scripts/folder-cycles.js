// An ESLint rule: no chain of imports may lead from a folder back to itself. Type and lazy imports count.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";

const folderOf = (file, specifier) => dirname(resolve(dirname(file), specifier));

/** For each folder of the source, the others that it imports from. */
function folderGraph(root) {
  const graph = new Map();
  for (const name of readdirSync(root, { recursive: true })) {
    if (!/\.tsx?$/.test(name) || /\.test\.|^testing/.test(name)) continue;
    const file = resolve(root, name);
    const targets = graph.get(dirname(file)) ?? new Set();
    for (const { fileName } of ts.preProcessFile(readFileSync(file, "utf8")).importedFiles)
      if (fileName.startsWith(".")) targets.add(folderOf(file, fileName));
    graph.set(dirname(file), targets);
  }
  return graph;
}

function pathBetween(graph, from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of graph.get(from) ?? []) {
    const rest = pathBetween(graph, next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

const graphs = new Map();

export default {
  meta: { type: "problem", schema: [] },
  create(context) {
    const root = resolve(context.cwd, "src");
    if (!graphs.has(root)) graphs.set(root, folderGraph(root));
    const here = dirname(context.filename);
    const check = ({ source }) => {
      if (!source?.value?.startsWith(".")) return;
      const there = folderOf(context.filename, source.value);
      const back = there === here ? undefined : pathBetween(graphs.get(root), there, here);
      if (!back) return;
      const cycle = [here, ...back].map((folder) => folder.slice(root.length + 1)).join(" → ");
      context.report({ node: source, message: `Folders import each other: ${cycle}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
