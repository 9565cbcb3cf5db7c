import { readFileSync } from "node:fs";
import { parseAst, type Plugin } from "vite";
import { sourceFiles } from "./sources.ts";
import { type Node, nodesIn, replaced, stringOf } from "./syntax.ts";

/** A part of KaTeX that can be left out: what asks for it, and what it asks for in its turn. */
interface Part {
  node: Node;
  names: string[];
  needs: string[];
}

/** What these write goes to LaTeX itself. */
const WRITES_LATEX = /sheet\/output\/(latex|tikz)/;
/** Here commands are put together from words, such as a Greek letter's name. */
const SPELLS_COMMANDS = /core\/formula\/(names|typeset|expression)\.ts$/;
/** The command that reaches each of the fonts that are not always needed. */
const FONTS: Record<string, string[]> = {
  Caligraphic: ["\\mathcal"],
  Fraktur: ["\\mathfrak"],
  SansSerif: ["\\mathsf", "\\textsf"],
  Script: ["\\mathscr"],
  Typewriter: ["\\mathtt", "\\texttt"],
};
/** In these fonts a sign is reached only by its command. Letters and accents come before the signs in Unicode. */
const FONTS_OF_SIGNS = ["AMS-Regular", "Main-Bold"];
const FIRST_SIGN = 0x2000;
/** The commands that draw each family of stretching shapes. */
const SHAPES: [RegExp, RegExp][] = [
  [/^vec$/, /^\\vec$/],
  [/^widehat/, /^\\widehat$/],
  [/^widecheck/, /^\\widecheck$/],
  [/^tilde/, /^\\(wide|u)tilde$/],
  [/^oii/, /^\\oii/],
  [/brace|bracket|group/, /^\\(over|under)(brace|bracket|group)$/],
  [/./, /^\\(over|under|x)(left|right|long|hook|twohead|mapsto|tofrom|linesegment)/i],
];

/** The commands, environments and characters that the source mentions. Users cannot write TeX, so there are no others. */
function mentionedInSource(): Set<string> {
  return new Set(
    sourceFiles()
      .filter((file) => !WRITES_LATEX.test(file))
      .flatMap((file) => {
        const text = readFileSync(file, "utf8");
        const spelt = SPELLS_COMMANDS.test(file)
          ? text
              .match(/"[a-zA-Z ]+"/g)
              ?.join()
              .match(/\w+/g)
          : undefined;
        const words = [...(text.match(/(?<=\\)[A-Za-z]+/g) ?? []), ...(spelt ?? [])];
        return [...words.map((word) => `\\${word}`), ...(text.match(/(?<=\\begin\{)\w+|[^\s -~]/gu) ?? [])];
      }),
  );
}

function keyOf({ key }: Node): string {
  return stringOf(key as Node) ?? String((key as Node).name);
}

function stringsIn(tree: unknown): string[] {
  const nodes = nodesIn(tree);
  const keys = new Set(nodes.map(({ key }) => key));
  return nodes.flatMap((node) => (keys.has(node) ? [] : (stringOf(node) ?? [])));
}

/** The variables that a piece of KaTeX reads, and the nodes that it makes: their types, and symbols such as `\prime`. */
function needsOf(tree: Node): string[] {
  return nodesIn(tree).flatMap((node) => {
    if (node.type === "Identifier") return `variable ${node.name}`;
    const text = node.type === "Property" ? stringOf(node.value as Node) : undefined;
    if (text === undefined) return [];
    return keyOf(node) === "type" ? `type ${text}` : text;
  });
}

/** What a macro may expand to. Elsewhere a command's name is only compared with, which does not make it needed. */
function commandsIn(tree: Node): string[] {
  return stringsIn(tree).flatMap((text) => text.match(/\\[A-Za-z@]+|[^\s -~]/gu) ?? []);
}

function declaration(node: Node): Part | undefined {
  const declared = (node.declarations ?? (node.type === "FunctionDeclaration" ? [node] : [])) as Node[];
  const names = declared.map(({ id }) => `variable ${(id as Node).name}`);
  return names.length > 0 ? { node, names, needs: needsOf(node) } : undefined;
}

/** A statement that defines a macro, a symbol, a function or an environment. */
function definition(node: Node): Part | undefined {
  const { callee, arguments: args } = (node.expression ?? {}) as { callee?: Node; arguments: Node[] };
  const kind = /^define(Macro|Symbol|Function|Environment)$/.exec(String(callee?.name))?.[1];
  if (!kind) return undefined;
  if (kind === "Macro")
    return { node, names: [stringOf(args[0]) ?? ""], needs: [...needsOf(node), ...commandsIn(args[1])] };
  if (kind === "Symbol")
    return {
      node,
      names: (args[5] ? [args[3], args[4]] : [args[4]]).map((name) => stringOf(name) ?? ""),
      needs: needsOf(node),
    };
  const parts = args[0].properties as Node[];
  const stringsOf = (key: string): string[] => stringsIn(parts.find((part) => keyOf(part) === key));
  const draws = kind === "Function" && parts.some((part) => keyOf(part) === "htmlBuilder");
  return {
    node,
    names: [...stringsOf("names"), ...(draws ? [`type ${stringsOf("type")[0]}`] : [])],
    needs: needsOf(node),
  };
}

/** Single marks, such as `+` and `\,`, are few, and hard to find in the source. */
function isAlwaysKept(name: string): boolean {
  return /^(\\?[ -~]?|[-`']+)$/.test(name);
}

function unusedStatements(statements: Node[], mentioned: Set<string>): Set<Node> {
  const parts = statements.map((node) => definition(node) ?? declaration(node));
  const needed = new Set([...mentioned, ...statements.filter((_, index) => !parts[index]).flatMap(needsOf)]);
  const unused = new Set(parts.flatMap((part) => part ?? []));
  for (let before = Infinity; unused.size < before;) {
    before = unused.size;
    for (const part of unused) {
      if (!part.names.some((name) => needed.has(name) || isAlwaysKept(name))) continue;
      unused.delete(part);
      for (const name of part.needs) needed.add(name);
    }
  }
  return new Set([...unused].map(({ node }) => node));
}

function entriesOf(table: unknown): Node[] {
  return (table as Node).properties as Node[];
}

/** KaTeX's table of accented letters, as the rule that made it. Latin and Greek have none outside these blocks. */
const ACCENTED_LETTERS = String.raw`Object.fromEntries(
  Array.from({ length: 0x2000 }, (_, point) => String.fromCharCode(point))
    .map((letter) => [letter, letter.normalize("NFD")])
    .filter(([, parts]) => /^[a-zA-Zα-ωΓΔΘΛΞΠΣΥΦΨΩ]./.test(parts) && [...parts.slice(1)].every((mark) => mark in unicodeAccents)))`;

function trimmed(code: string): string {
  const statements = nodesIn(parseAst(code))[0].body as Node[];
  const mentioned = mentionedInSource();
  const unused = unusedStatements(statements, mentioned);
  const glyphs = new Set([...mentioned, ...stringsIn(statements.filter((node) => !unused.has(node)))]);
  const table = (name: string): Node => {
    const declared = statements.flatMap(({ declarations }) => (declarations ?? []) as Node[]);
    const found = declared.find(({ id }) => (id as Node).name === name);
    if (!found) throw new Error(`KaTeX no longer has the table ${name}`);
    return found.init as Node;
  };
  const only = (entries: unknown, isKept: (key: string) => boolean): [Node, string] => {
    const kept = entriesOf(entries).filter((entry) => isKept(keyOf(entry)));
    return [entries as Node, `{${kept.map(({ start, end }) => code.slice(start, end)).join()}}`];
  };
  const metrics = entriesOf(table("fontMetricsData")).map((font) => {
    const name = keyOf(font);
    const isReached = FONTS[name.split("-")[0]]?.some((command) => mentioned.has(command)) ?? true;
    const isDrawn = (point: number): boolean =>
      !FONTS_OF_SIGNS.includes(name) || point < FIRST_SIGN || glyphs.has(String.fromCodePoint(point));
    return only(font.value, (point) => isReached && isDrawn(Number(point)));
  });
  const isShapeDrawn = (shape: string): boolean =>
    [...mentioned].some((command) => SHAPES.find(([family]) => family.test(shape))?.[1].test(command));
  return replaced(code, [
    ...[...unused].map((node): [Node, string] => [node, ""]),
    ...metrics,
    only(table("path"), isShapeDrawn),
    ...["katexImagesData", "stretchyCodePoint"].map((name) => only(table(name), (key) => mentioned.has(`\\${key}`))),
    ...entriesOf(table("SETTINGS_SCHEMA")).map(({ value }) => only(value, (key) => !/^(cli|description)/.test(key))),
    [table("unicodeSymbols"), ACCENTED_LETTERS],
  ]);
}

/** Leaves out of KaTeX what the source never asks for. The tests typeset with the same KaTeX as the page. */
export function leanKatex(): Plugin {
  return {
    name: "lean-katex",
    transform: {
      filter: { id: /katex\/dist\/katex\.mjs(\?|$)/ },
      handler: (code) => ({ code: trimmed(code), map: null }),
    },
  };
}
