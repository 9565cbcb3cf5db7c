import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { normalizePath, parseAst, type Plugin } from "vite";
import { SOURCE } from "./sources.ts";
import { type Node, nodesIn, replaced, stringOf } from "./syntax.ts";

const TEXT = `${SOURCE}/text`;
const LANGUAGES = ["en", "sl"];
const IMPORT = `import { packed as $packed, packedFault as $packedFault } from "${TEXT}/packs/packs.ts";`;

/** New code by file; and by `file TABLE.key`, the call that now gives that sentence. */
const rewritten = new Map<string, string>();
const calls = new Map<string, string>();

function textsOf(node: Node): string[] | undefined {
  const texts = node.type === "ArrayExpression" ? (node.elements as Node[]).map(stringOf) : [];
  return texts.length === LANGUAGES.length && texts.every((text) => text !== undefined) ? texts : undefined;
}

/** Each `TABLE.key` of a file, with its value. */
function entriesIn(nodes: Node[]): [string, Node][] {
  return nodes.flatMap(({ type, id, init }) => {
    const table = type === "VariableDeclarator" && init ? (((init as Node).expression ?? init) as Node) : undefined;
    const properties = (table?.properties ?? []) as { key?: Node; value: Node }[];
    return properties.map(({ key, value }): [string, Node] => [`${(id as Node).name}.${key?.name}`, value]);
  });
}

function pack(files: string[], maker: string, suffix: string): void {
  const packed: string[][] = [];
  for (const file of files) {
    const code = readFileSync(file, "utf8");
    const nodes = nodesIn(parseAst(code, { lang: "ts" }));
    const changes = new Map<Node, string>();
    for (const node of nodes) {
      const texts = textsOf(node);
      if (texts) changes.set(node, `/* @__PURE__ */ ${maker}(${packed.push(texts) - 1})`);
    }
    for (const [name, value] of entriesIn(nodes))
      if (changes.has(value)) calls.set(`${file} ${name}`, changes.get(value) as string);
    rewritten.set(file, replaced(code, [...changes]));
  }
  LANGUAGES.forEach((language, side) => {
    const texts = JSON.stringify(packed.map((pair) => pair[side]));
    rewritten.set(`${TEXT}/packs/${language}${suffix}.ts`, `export default ${texts};`);
  });
}

/** Asks for a sentence by its number and not by `TABLE.key`, so that most tables, with all their keys, are not shipped. */
function withoutKeys(code: string, file: string): string {
  const imports = [...code.matchAll(/^import \{([^}]+)\} from "(\.[^"]+)";/gm)];
  return code.replace(/(?<![\w.])([A-Z][A-Z_]+)\.\w+/g, (access, table: string) => {
    const path = imports.find(([, names]) => names.split(",").some((name) => name.trim() === table))?.[2];
    return (path && calls.get(`${normalizePath(join(dirname(file), path))}.ts ${access}`)) ?? access;
  });
}

/** Moves the sentences of these files into packs, so that a page fetches only the language that is read. */
export function languagePacks(files: string[]): Plugin {
  const sentences = files.filter((file) => file.startsWith(`${TEXT}/`) && !/\/(message|packs)\.ts$/.test(file));
  // The names of places also label a form's fields.
  const faults = sentences.filter((file) => file.startsWith(`${TEXT}/faults/`) && !file.endsWith("/places.ts"));
  const others = sentences.filter((file) => !faults.includes(file));
  return {
    name: "language-packs",
    apply: "build",
    buildStart: () => {
      pack(others, "$packed", "");
      pack(faults, "$packedFault", "-faults");
    },
    load: {
      filter: { id: { include: /\/src\/.*\.tsx?$/, exclude: /node_modules|\.precomputed\.ts$/ } },
      handler: (file) => {
        const code = withoutKeys(rewritten.get(file) ?? readFileSync(file, "utf8"), file);
        return code.includes("$packed") ? `${IMPORT}\n${code}` : code;
      },
    },
  };
}
