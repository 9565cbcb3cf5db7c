// An author's Markdown as paragraphs, lists and formulas.
//
// 1. Take out the formulas ($…$ and $$…$$) and the values ({{a}}), so that Markdown does not read their _ and *.
// 2. Let the Markdown library split the rest into tokens. It is never asked for HTML.
// 3. Turn paragraphs, lists and emphasis into phrases. Any other token, such as a tag or a link, stays as the text typed.
import { Lexer, type Token, type Tokens } from "marked";
import { checkAuthorTex } from "../../core/exercise/author-tex";
import { refuse, within } from "../../core/fault";
import { type Param, type Phrase, phrase } from "../../text/message";
import type { ProseItem } from "../prose";

/** What a name between double braces stands for: one value, or a list of them. */
export type ValueLookup = (name: string) => { tex: string } | Param[];

/** A formula, with its position in the text. */
export interface AuthorFormula {
  tex: string;
  position: number;
}

export interface ReadMarkdown {
  items: ProseItem[];
  formulas: AuthorFormula[];
}

/** Stands on both sides of the number of something that was taken out. It is of Unicode's private area, and no letter. */
const MARKER = "\uE000";
const VALUE = /\{\{\s*([\p{L}\p{M}\p{N}_.]+)\s*\}\}/gu;
const TAKEN_OUT = new RegExp(
  String.raw`\\[^]|\$\$((?:\\[^]|[^$\\])+)\$\$|\$((?:\\[^]|[^$\\])+)\$|${VALUE.source}|\$`,
  "gu",
);

interface Extracted {
  text: string;
  params: Param[];
  /** The numbers of the formulas that stand on a line of their own. */
  displayed: Map<number, string>;
  formulas: AuthorFormula[];
}

function extracted(source: string, lookUp: ValueLookup): Extracted {
  const found: Omit<Extracted, "text"> = { params: [], displayed: new Map(), formulas: [] };
  const marked = (param: Param): string => MARKER + (found.params.push(param) - 1) + MARKER;
  const formula = (typed: string, position: number): string => {
    checkAuthorTex(typed, position);
    const tex = typed.replace(VALUE, (whole: string, name: string, offset: number) => {
      const value = within({ position: position + offset }, () => lookUp(name));
      return Array.isArray(value)
        ? refuse("texNotAllowed", { text: whole }, { position: position + offset })
        : `{${value.tex}}`;
    });
    found.formulas.push({ tex, position });
    return tex.replace(/\s+/g, " ");
  };
  const text = source
    .replaceAll(MARKER, " ")
    .replace(
      TAKEN_OUT,
      (
        whole: string,
        display: string | undefined,
        inline: string | undefined,
        name: string | undefined,
        position: number,
      ) => {
        if (name) return marked(within({ position }, () => lookUp(name)));
        if (inline) return marked({ tex: formula(inline, position + 1) });
        if (!display) return whole === "$" ? refuse("texUnclosed", {}, { position }) : whole;
        const tex = formula(display, position + 2);
        found.displayed.set(found.params.length, tex);
        return marked({ tex });
      },
    );
  return { ...found, text };
}

/** One after another, with nothing between them. */
function joined(parts: Param[]): Phrase {
  const template = parts.map((_, i) => `{p${i}}`).join("");
  return phrase([template, template], Object.fromEntries(parts.map((part, i) => [`p${i}`, part])));
}

function withParams(text: string, params: Param[]): Phrase {
  return joined(text.split(MARKER).map((part, i) => (i % 2 === 0 ? part.replace(/\s+/g, " ") : params[Number(part)])));
}

function inline(tokens: Token[], params: Param[]): Phrase {
  const partOf = (token: Token): Param => {
    const inner = (): Phrase => inline((token as Tokens.Generic).tokens ?? [], params);
    if (token.type === "strong") return phrase(["**{inner}**", "**{inner}**"], { inner: inner() });
    if (token.type === "em") return { italic: inner() };
    if (token.type === "escape" || token.type === "codespan") return withParams(token.text, params);
    if (token.type === "br" || token.type === "space") return " ";
    const hasParts = (token.type === "text" || token.type === "paragraph") && token.tokens !== undefined;
    return hasParts ? inner() : withParams(token.raw, params);
  };
  return joined(tokens.map(partOf));
}

/** The items of a list within a list follow their parent. */
function listItems({ items }: Tokens.List, params: Param[]): Phrase[] {
  return items.flatMap(({ tokens }) => [
    inline(
      tokens.filter(({ type }) => type !== "list"),
      params,
    ),
    ...tokens.flatMap((token) => (token.type === "list" ? listItems(token as Tokens.List, params) : [])),
  ]);
}

/** A displayed formula ends the paragraph before it, and what follows starts a new one. */
function paragraphs(text: string, { params, displayed }: Extracted): ProseItem[] {
  const atFormula = new RegExp(`${MARKER}(${[...displayed.keys(), "$^"].join("|")})${MARKER}`);
  return text.split(atFormula).flatMap((part, i): ProseItem[] => {
    if (i % 2 === 1) return [{ kind: "formula", tex: displayed.get(Number(part)) ?? "" }];
    return part.trim()
      ? [{ kind: "paragraph", said: inline(Lexer.lexInline(part.trim(), { gfm: false }), params) }]
      : [];
  });
}

export function readMarkdown(source: string, lookUp: ValueLookup): ReadMarkdown {
  const taken = extracted(source, lookUp);
  const items = Lexer.lex(taken.text, { gfm: false }).flatMap((token): ProseItem[] => {
    if (token.type === "list")
      return [{ kind: "list", isNumbered: token.ordered, items: listItems(token as Tokens.List, taken.params) }];
    return paragraphs(token.type === "heading" ? `**${token.text}**` : token.raw, taken);
  });
  return { items, formulas: taken.formulas };
}
