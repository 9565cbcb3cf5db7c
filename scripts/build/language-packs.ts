import { readFileSync } from "node:fs";
import { parseAst, type Plugin } from "vite";
import { SOURCE } from "./sources.ts";
import { type Node, nodesIn, replaced, stringOf } from "./syntax.ts";

const PACKS = ["en", "sl"].map((language) => `${SOURCE}/text/packs/${language}.ts`);

interface Pair {
  node: Node;
  texts: string[];
  index: number;
}

/** Moves the sentences of these files into a pack for each language, so that a page fetches only the one that is read. */
export function languagePacks(files: string[]): Plugin {
  const pairs = new Map<string, Pair[]>();
  const findPairs = (): void => {
    let count = 0;
    for (const file of files.filter((name) => name.startsWith(`${SOURCE}/text/`) && !name.endsWith("/message.ts"))) {
      const found = nodesIn(parseAst(readFileSync(file, "utf8"), { lang: "ts" })).flatMap((node) => {
        const texts = node.type === "ArrayExpression" ? (node.elements as Node[]).map(stringOf) : [];
        return texts.length === 2 && texts.every((text) => text !== undefined) ? [{ node, texts, index: count++ }] : [];
      });
      if (found.length > 0) pairs.set(file, found);
    }
  };
  return {
    name: "language-packs",
    apply: "build",
    buildStart: findPairs,
    load: {
      filter: { id: /\/src\/text\// },
      handler(file) {
        if (PACKS.includes(file)) {
          const texts = [...pairs.values()].flat().map((pair) => pair.texts[PACKS.indexOf(file)]);
          return `export default ${JSON.stringify(texts)};`;
        }
        const changes = pairs.get(file)?.map(({ node, index }): [Node, string] => [node, `packed(${index})`]);
        if (!changes) return undefined;
        return `import { packed } from "${SOURCE}/text/packs/packs.ts";\n${replaced(readFileSync(file, "utf8"), changes)}`;
      },
    },
  };
}
