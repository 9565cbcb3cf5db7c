import katex from "katex";
import { expect, test } from "vitest";
import { TEX_FUNCTIONS, TEX_SYMBOLS } from "../../core/exercise/author-tex";
import { attempt, refuse } from "../../core/fault";
import { render } from "../../text/message";
import { readMarkdown } from "./markdown";

const lookUp = (name) => (name === "a" ? { tex: "8.00\\,\\mathrm{m}" } : refuse("noSuchValue", { name }));
const read = (text) => readMarkdown(text, lookUp).items;
const runsOf = (said) => render(said, "en").filter((run) => run.text !== "");
const faultOf = (text) => attempt(() => read(text)).faults?.map(({ code, place }) => [code, place.position])[0];

test("paragraphs, lists, emphasis, formulas and values are read", () => {
  const [first, list, before, formula] = read(
    "One *side* is **{{a}}**.\n\n1. $x_1 * x_2$\n2. $a = {{a}}$\n\nSo $$y_i = x_i$$",
  );
  expect(runsOf(first.said)).toEqual([
    { text: "One " },
    { text: "side", isItalic: true },
    { text: " is " },
    { tex: "8.00\\,\\mathrm{m}", isStrong: true },
    { text: "." },
  ]);
  expect(list.isNumbered).toBe(true);
  expect(list.items.map(runsOf)).toEqual([[{ tex: "x_1 * x_2" }], [{ tex: "a = {8.00\\,\\mathrm{m}}" }]]);
  expect(runsOf(before.said)).toEqual([{ text: "So" }]);
  expect(formula).toEqual({ kind: "formula", tex: "y_i = x_i" });
});

test.each([
  '<img src=x onerror="alert(1)">',
  "a <b>c</b> & d",
  "[link](https://example.org)",
  "![p](p.png)",
  "{name} 5 % {p0}",
])("%s stays the text that was typed", (text) =>
  expect(
    runsOf(read(text)[0].said)
      .map((run) => run.text)
      .join(""),
  ).toBe(text),
);

test("an escaped dollar sign is text", () => {
  expect(
    runsOf(read("\\$5")[0].said)
      .map((run) => run.text)
      .join(""),
  ).toBe("$5");
});

test.each([
  ["ab $\\input{x}$", "texNotAllowed", 4],
  ["$\\def\\a{b}$", "texNotAllowed", 1],
  ["$x \\href{a}{b}$", "texNotAllowed", 3],
  ["$^^5cinput$", "texNotAllowed", 1],
  ["$x % y$", "texNotAllowed", 3],
  ["$\\begin{document}\\end{document}$", "texNotAllowed", 1],
  ["$\\end {matrix}$", "texUnbalanced", 1],
  ["$x}{y$", "texUnbalanced", 1],
  ["It costs 5 $.", "texUnclosed", 11],
  ["The side {{b}}", "noSuchValue", 9],
  ["$b = {{b}}$", "noSuchValue", 5],
])("%s is refused at its place", (text, code, position) => expect(faultOf(text)).toEqual([code, position]));

test("KaTeX knows every command that an author may use", () => {
  for (const name of TEX_SYMBOLS) katex.renderToString(`a \\${name} b`);
  const isUndefined = (name) =>
    /Undefined control/.test(katex.renderToString(`\\${name}{a}{b}`, { throwOnError: false }));
  expect(TEX_FUNCTIONS.filter(isUndefined)).toEqual([]);
});
