import { evaluate } from "mathjs";
import { expect, test } from "vitest";
import { fc, solved } from "../../testing/helpers";
import { markModel } from "./model";

const NAMES = ["a", "b", "w"];
const problemFor = (formula) => ({
  method: "propagation",
  observations: [8.3, 5.1, 0.9].map((value, index) => ({ name: NAMES[index], value, sigma: 0.01 })),
  results: [{ name: "S", formula }],
});

/** Trees that are defined and tame near the data: [operator, left, right], [function, argument], or a leaf. */
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3, depthSize: "large" },
    fc.constantFrom(...NAMES, "2", "3"),
    fc.tuple(fc.constantFrom("+", "-", "*"), tie("tree"), tie("tree")),
    fc.tuple(fc.constant("/"), tie("tree"), fc.constantFrom(...NAMES)),
    fc.tuple(fc.constantFrom("sin", "cos"), fc.constantFrom(...NAMES)),
  ),
}));

const plain = (node) =>
  typeof node === "string"
    ? node
    : node.length === 2
      ? `${node[0]}(${node[1]})`
      : `(${plain(node[1])} ${node[0]} ${plain(node[2])})`;

/** The same formula by identities, chosen at each node by the next of the numbers. */
function rewritten(node, choices) {
  const pick = (...forms) => forms[choices.next().value % forms.length];
  if (typeof node === "string") return pick(node, `(2*${node}/2)`, `sqrt(${node}^2)`);
  const [operator, first, second] = node;
  const x = rewritten(first, choices);
  if (operator === "sin") return pick(`cos(90° - ${x})`, `(2*sin(${x}/2)*cos(${x}/2))`);
  if (operator === "cos") return pick(`cos(-${x})`, `(1 - 2*sin(${x}/2)^2)`);
  const y = rewritten(second, choices);
  if (operator === "+") return pick(`(${y} + ${x})`, `(${x} - (-${y}))`);
  if (operator === "-") return pick(`(-${y} + ${x})`, `(-(${y} - ${x}))`);
  return operator === "*" ? pick(`(${y}*${x})`, `(((${x} + ${y})^2 - (${x} - ${y})^2)/4)`) : `(${x}*${y}^(-1))`;
}

const OTHER = {
  "+": "-",
  "-": "+",
  "*": "+",
  "/": "*",
  sin: "cos",
  cos: "sin",
  a: "b",
  b: "w",
  w: "a",
  2: "3",
  3: "2",
};

function changed(node, choices) {
  if (typeof node === "string") return OTHER[node];
  const place = choices.next().value % node.length;
  return node.with(place, changed(node[place], choices));
}

const POINTS = [
  { a: 8.3, b: 5.1, w: 0.9 },
  { a: 8.1, b: 5.3, w: 0.92 },
];
const differ = (first, second) =>
  POINTS.some((point) => Math.abs(evaluate(first, { ...point }) - evaluate(second, { ...point })) > 1e-3);
const varies = (text) => Math.abs(evaluate(text, { ...POINTS[0] }) - evaluate(text, { ...POINTS[1] })) > 1e-6;

function verdictOf(right, written) {
  const problem = { format: "izravnava/1", ...problemFor(right) };
  return markModel({ problem, solution: solved(problem) }, { "equation-1": written }).verdicts.get("equation-1").kind;
}

test("a random rewriting of the right formula is right", () =>
  fc.assert(
    fc.property(tree, fc.infiniteStream(fc.nat()), (node, choices) => {
      fc.pre(varies(plain(node)));
      expect(verdictOf(plain(node), rewritten(node, choices))).toBe("right");
    }),
  ));

test("a random change to it is wrong, wherever mathjs finds that it changes the value", () =>
  fc.assert(
    fc.property(tree, fc.infiniteStream(fc.nat()), (node, choices) => {
      const other = changed(node, choices);
      fc.pre(differ(plain(node), plain(other)));
      expect(verdictOf(plain(node), rewritten(other, choices))).toBe("wrong");
    }),
  ));
