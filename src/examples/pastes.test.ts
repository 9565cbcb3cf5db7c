import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { mark } from "../core/marking/mark";
import { blockAt, printoutIn } from "../sheet/practice/paste";
import { exerciseAt } from "../testing/exercises";

const { solution, worksheet, blanks } = exerciseAt("levelling-network");
const pasted = (name) => readFileSync(new URL(`../testing/fixtures/pastes/${name}.txt`, import.meta.url), "utf8");
const kindsOf = (filling) =>
  [
    ...mark(
      solution,
      filling.map(([place, text]) => [place, { text }]),
    ).values(),
  ].map(({ kind }) => kind);

test.each([
  ["matlab-live-script", "NInv", 9],
  ["matlab-with-prompt", "NInv", 9],
  ["numpy-ipython-out", "NInv", 9],
  ["matlab-factor-bracket", "t", 3],
])("%s fills %s", (name, id, count) =>
  expect(kindsOf(blockAt(worksheet, { id, row: 0, column: 0 }, pasted(name)))).toEqual(Array(count).fill("right")),
);

test("a whole printout fills each matrix by its name, and says what it has no place for", () => {
  const printout = `${pasted("matlab-with-prompt")}t = ${pasted("matlab-factor-bracket")}\n>> speed = 3\nB = [1 2]`;
  const { filling, filled, skipped } = printoutIn(
    solution,
    printout.replace(">> t", "t").replace(">> speed", "speed"),
    (id) => blanks.some((place) => place.id === id),
  );
  expect(filled.map(([, id]) => id)).toEqual(["NInv", "t"]);
  expect(skipped).toEqual(["speed", "B"]);
  expect(kindsOf(filling)).toEqual(Array(12).fill("right"));
});
