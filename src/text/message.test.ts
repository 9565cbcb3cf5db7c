import katex from "katex";
import { expect, test } from "vitest";
import { phrase, plainText, render } from "./message";

const modules = import.meta.glob(["./**/*.ts", "!./**/*.test.ts"], { eager: true });
const sources = import.meta.glob(["../**/*.{ts,tsx}", "!../**/*.test.ts"], {
  eager: true,
  query: "?raw",
  import: "default",
});

function* messagesIn(value, key) {
  if (Array.isArray(value) && typeof value[0] === "string") yield [key, value];
  else if (typeof value === "object") for (const [inner, own] of Object.entries(value)) yield* messagesIn(own, inner);
}

const messages = [...messagesIn(modules)];

test("both languages have the same parameters, the right number of plural forms, and sound TeX", () => {
  expect(messages.length).toBeGreaterThan(500);
  for (const [key, message] of messages) {
    const slots = message.map((text) => [...text.replace(/\$[^$]+\$/g, "").matchAll(/\{(\w+)((?:\|[^{}]*)?)\}/g)]);
    const [english, slovenian] = slots.map((own) =>
      [...new Set(own.filter(([, , forms]) => !forms).map(([, name]) => name))].sort(),
    );
    expect(
      slovenian.filter((name) => name !== "count"),
      key,
    ).toEqual(english.filter((name) => name !== "count"));
    slots.forEach((own, language) =>
      own.forEach(([, , forms]) => expect([0, language === 0 ? 2 : 4], key).toContain(forms.split("|").length - 1)),
    );
    const [englishMarks, slovenianMarks] = message.map((text) => text.split("**").length - 1);
    expect([englishMarks % 2, slovenianMarks], key).toEqual([0, englishMarks]);
    const params = Object.fromEntries(slots.flat().map(([, name]) => [name, 1]));
    for (const language of ["en", "sl"])
      for (const { tex } of render(phrase(message, params), language)) if (tex) katex.renderToString(tex);
  }
});

test("every key is used", () => {
  const code = Object.values(sources)
    .join("\n")
    .replace(/^\s*\w+: \[\s*["`]/gm, "");
  const words = new Set(code.match(/(?<=[.\s"{])\w+/g));
  const unused = messages
    .map(([key]) => key)
    .filter((key) => /^[a-z]\w+$/i.test(key) && !/Summary$|Column$|^ellipse/.test(key) && !words.has(key));
  expect(unused).toEqual([]);
});

test("Slovenian has a dual and a form for three and four", () => {
  const message = ["{count} {count|row|rows}", "{count} {count|vrstica|vrstici|vrstice|vrstic}"];
  expect([1, 2, 3, 5, 101, 102].map((count) => plainText(phrase(message, { count }), "sl"))).toEqual([
    "1 vrstica",
    "2 vrstici",
    "3 vrstice",
    "5 vrstic",
    "101 vrstica",
    "102 vrstici",
  ]);
});

test("a parameter stays text", () =>
  expect(render(phrase(["{title}", "{title}"], { title: "$\\frac{a}$ {title}" }), "en")).toEqual([
    { text: "$\\frac{a}$ {title}" },
  ]));

test("emphasis spans formulas and parameters, and a parameter cannot start any", () => {
  const said = phrase(["First **square $x$ of {name}**, then add.", ""], { name: "a**b" });
  expect(render(said, "en").map(({ isStrong = false }) => isStrong)).toEqual([false, true, true, true, true, false]);
  expect(plainText(said, "en")).toBe("First square x of a**b, then add.");
  expect(plainText(said, "en", "_")).toBe("First _square x of a**b_, then add.");
});
