// Reads the source, and so checks sentences that no other test shows. Where a sentence or its parameters are only chosen
// at run time, `render` throws under test instead.
import { posix } from "node:path";
import { expect, test } from "vitest";
import { parsedFile, SOURCE_FILES } from "../testing/syntax-trees";
import { phrase, plainText } from "./message";

const keyOf = ({ key }) => key.name ?? key.value;
const withoutTypes = (node) => (node?.type.startsWith("TS") ? withoutTypes(node.expression) : node);

/** The expression that a name or `TABLE.key` stands for, in this file or in one that it imports. */
function definitionOf(node, file, files) {
  if (node.type === "MemberExpression" && !node.computed) {
    const properties = definitionOf(node.object, file, files)?.properties;
    return withoutTypes(properties?.find((entry) => entry.key && keyOf(entry) === node.property.name)?.value);
  }
  if (node.type !== "Identifier") return node;
  const imported = file.nodes.find(({ type, local }) => type === "ImportSpecifier" && local.name === node.name);
  if (imported) {
    const path = posix.join(file.name, "..", `${imported.parent.source.value}.ts`);
    const from = files.find(({ name }) => name === path);
    return from && definitionOf(imported.imported, from, files);
  }
  const isConstant = ({ type, id }) => type === "VariableDeclarator" && id.name === node.name;
  return /^[A-Z]/.test(node.name) ? withoutTypes(file.nodes.find(isConstant)?.init) : undefined;
}

/** The names of the parameters that a pair of sentences needs. */
function parametersOf(message) {
  const texts = (message?.elements ?? []).map((text) => text.value ?? text.quasis?.[0].value.cooked ?? "");
  const slots = texts.flatMap((text) => [
    ...String(text)
      .replace(/\$[^$]+\$/g, "")
      .matchAll(/\{(\w+)[|}]/g),
  ]);
  return [...new Set(slots.map(([, name]) => name))];
}

/** Both sides of `a ? b : c`. */
const choicesIn = (node) =>
  node.type === "ConditionalExpression" ? [node.consequent, node.alternate].flatMap(choicesIn) : [node];

/** A node's [sentence, parameters], if it is a call or an element that shows a sentence. */
function sentenceUse(node) {
  if (node.type === "CallExpression" && /^(phrase|say|refuse|fault)$/.test(node.callee.name)) return node.arguments;
  if (node.type !== "JSXOpeningElement" || node.attributes.some(({ name }) => !name)) return [];
  const attribute = (wanted) => node.attributes.find(({ name }) => name.name === wanted)?.value?.expression;
  return [attribute("it") ?? attribute("label"), attribute("params")];
}

/** One line for each use of a sentence that has parameters, with those that the use does not give. */
function usesIn(files) {
  const faults = files
    .filter(({ name }) => name.startsWith("text/faults/") && !name.endsWith("places.ts"))
    .flatMap(({ nodes }) => nodes.filter(({ type, value }) => type === "Property" && value.type === "ArrayExpression"));
  const messageOf = (node, file) =>
    node.type === "Literal"
      ? faults.find((entry) => keyOf(entry) === node.value)?.value
      : definitionOf(node, file, files);
  return files.flatMap((file) =>
    file.nodes.flatMap((node) => {
      const [sentence, params = { properties: [] }] = sentenceUse(node);
      if (!sentence || !params.properties?.every(({ key, computed }) => key && !computed)) return [];
      const needed = choicesIn(sentence).flatMap((choice) => parametersOf(messageOf(choice, file)));
      const missing = needed.filter((name) => !params.properties.map(keyOf).includes(name));
      return needed.length > 0 ? [{ place: file.placeOf(node), missing }] : [];
    }),
  );
}

test("every sentence is given its parameters", () => {
  const uses = usesIn(SOURCE_FILES);
  expect(uses.length).toBeGreaterThan(300);
  expect(uses.filter(({ missing }) => missing.length > 0)).toEqual([]);
});

test("a missing parameter is found in a call, in an element and in a fault", () => {
  const files = Object.entries({
    "text/rows.ts": 'export const ROWS = { some: ["{count|row|rows} of $a_{b}$ in {name}", ""] } satisfies Texts;',
    "text/faults/files.ts": 'export const FAULTS = { tooLong: ["over {limit}", "nad {limit}"] };',
    "ui/Page.tsx": `import { ROWS } from "../text/rows";
      phrase(ROWS.some, { count, nmae });
      <Say it={ROWS.some} />;
      refuse("tooLong");`,
  }).map(([name, code]) => parsedFile(name, code));
  expect(usesIn(files).map(({ missing }) => missing)).toEqual([["name"], ["count", "name"], ["limit"]]);
});

test("under test, showing a sentence without a parameter throws", () => {
  for (const text of ["in {name}", "{name|row|rows}"])
    expect(() => plainText(phrase([text, text]), "en")).toThrow("{name}");
});
