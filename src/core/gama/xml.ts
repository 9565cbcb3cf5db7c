import { XMLParser, XMLValidator } from "fast-xml-parser";
import { refuse } from "../fault";

export interface Element {
  tag: string;
  attributes: Record<string, string>;
  children: Element[];
  text: string;
  line: number;
}

type Parsed = Record<string | symbol, unknown>;

const PREDEFINED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Only XML's own five entities and character numbers are read; a declared one is never expanded. */
function unescaped(text: string, line: number): string {
  return !text.includes("&")
    ? text
    : text.replace(/&(#?\w+);/g, (_, name: string) => {
        if (Object.hasOwn(PREDEFINED, name)) return PREDEFINED[name];
        const code = name.startsWith("#") ? Number(name.slice(1).replace(/^x/, "0x")) : NaN;
        return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : refuse("entity", { name }, { line });
      });
}

/** Blanks out a DOCTYPE with all that it declares, keeping the line numbers. */
function withoutDoctype(text: string): string {
  return text.replace(/<!DOCTYPE[^[>]*(?:\[[\s\S]*?\]\s*)?>/, (doctype) => doctype.replace(/[^\n]/g, " "));
}

export function readXml(source: string): Element {
  const lines = source.replace(/\r\n?/g, "\n");
  const skipped = lines.slice(0, lines.length - lines.trimStart().length).split("\n").length - 1;
  const text = withoutDoctype(lines.trimStart());
  const validity = XMLValidator.validate(text);
  if (validity !== true) refuse("notXml", {}, { line: validity.err.line + skipped });
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
    processEntities: false,
    ignoreDeclaration: true,
    ignorePiTags: true,
    captureMetaData: true,
  });
  const metadata = XMLParser.getMetaDataSymbol().valueOf();
  let [line, counted] = [1 + skipped, 0];
  const toElements = (nodes: Parsed[]): Element[] =>
    nodes.flatMap((node) => {
      const tag = Object.keys(node).find((key) => key !== ":@") as string;
      if (tag === "#text") return [];
      for (
        const start = (node[metadata] as { startIndex?: number } | undefined)?.startIndex ?? 0;
        counted < start;
        counted++
      )
        if (text[counted] === "\n") line++;
      const openedAt = line;
      const content = node[tag] as Parsed[];
      const attributes = Object.entries((node[":@"] ?? {}) as Record<string, string>).map(([name, value]) => [
        name,
        unescaped(value, openedAt).trim(),
      ]);
      const words = unescaped(
        content.map((child) => (child["#text"] as string | undefined) ?? "").join(" "),
        openedAt,
      ).trim();
      return [
        {
          tag,
          line: openedAt,
          attributes: Object.fromEntries(attributes) as Element["attributes"],
          text: words,
          children: toElements(content),
        },
      ];
    });
  let nodes: Parsed[];
  try {
    nodes = parser.parse(text) as Parsed[];
  } catch {
    refuse("notXml");
  }
  return toElements(nodes)[0] ?? refuse("notXml");
}
