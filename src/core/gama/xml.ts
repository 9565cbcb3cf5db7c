import { parseXml, XmlElement, XmlError, XmlText } from "@rgrove/parse-xml";
import { Refusal, refuse } from "../fault";

export interface Element {
  tag: string;
  /** Trimmed. An empty attribute is absent. */
  attributes: Record<string, string>;
  children: Element[];
  text: string;
  line: number;
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split("\n").length;
}

/**
 * Replaces comments with blanks and keeps the line numbers. Real files have "--" inside comments, which an XML parser
 * refuses.
 */
function withoutComments(text: string): string {
  return text.replace(/<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)/g, (found) =>
    found.startsWith("<!--") ? found.replace(/[^\n]+/g, "") : found,
  );
}

/** Only XML's own five entities and character numbers are read; a declared one is never expanded. */
function parse(text: string, skipped: number): XmlElement {
  try {
    const { root } = parseXml(text, {
      includeOffsets: true,
      resolveUndefinedEntity: (entity) =>
        refuse("entity", { name: entity.slice(1, -1) }, { line: skipped + lineAt(text, text.lastIndexOf(entity)) }),
    });
    return root ?? refuse("notXml");
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse("notXml", {}, error instanceof XmlError ? { line: skipped + error.line } : {});
  }
}

export function readXml(source: string): Element {
  const whole = withoutComments(source.replace(/\r\n?/g, "\n"));
  const text = whole.trimStart();
  const skipped = lineAt(whole, whole.length - text.length) - 1;
  let [line, lineEnd] = [1 + skipped, text.indexOf("\n")];
  const toElement = (node: XmlElement): Element => {
    for (; lineEnd >= 0 && lineEnd < node.start; lineEnd = text.indexOf("\n", lineEnd + 1)) line++;
    const element: Element = {
      tag: node.name,
      attributes: Object.create(null) as Element["attributes"],
      children: [],
      text: "",
      line,
    };
    for (const name in node.attributes) {
      const value = node.attributes[name].trim();
      if (value !== "") element.attributes[name] = value;
    }
    for (const child of node.children) {
      if (child instanceof XmlElement) element.children.push(toElement(child));
      else if (child instanceof XmlText) element.text += child.text;
    }
    element.text = element.text.trim();
    return element;
  };
  return toElement(parse(text, skipped));
}
