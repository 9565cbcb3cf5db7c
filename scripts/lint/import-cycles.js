// ESLint rules: no chain of imports may lead from a file, or from a folder, back to itself. Type and lazy imports count.
import { dirname, resolve } from "node:path";
import ts from "typescript";
import { sourceFiles } from "./source-files.js";

/** For each node (a file or a folder, as `nodeOf` says), the nodes that it imports from. */
function importGraph(root, nodeOf) {
  const graph = new Map();
  for (const [file, text] of sourceFiles(root)) {
    const targets = graph.get(nodeOf(file)) ?? new Set();
    for (const { fileName } of ts.preProcessFile(text).importedFiles)
      if (fileName.startsWith(".")) targets.add(nodeOf(resolve(dirname(file), fileName)));
    graph.set(nodeOf(file), targets);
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

function noCycleRule(nodeOf) {
  let graph;
  return {
    meta: { type: "problem", schema: [] },
    create(context) {
      const root = resolve(context.cwd, "src");
      graph ??= importGraph(root, nodeOf);
      const here = nodeOf(context.filename);
      const check = ({ source }) => {
        if (!source?.value?.startsWith(".")) return;
        const there = nodeOf(resolve(dirname(context.filename), source.value));
        const back = there === here ? undefined : pathBetween(graph, there, here);
        if (!back) return;
        const cycle = [here, ...back].map((node) => node.slice(root.length + 1)).join(" → ");
        context.report({ node: source, message: `These import each other: ${cycle}.` });
      };
      return {
        ImportDeclaration: check,
        ImportExpression: check,
        ExportNamedDeclaration: check,
        ExportAllDeclaration: check,
      };
    },
  };
}

export const noFolderCycle = noCycleRule(dirname);
export const noFileCycle = noCycleRule((path) => path.replace(/\.tsx?$/, ""));
