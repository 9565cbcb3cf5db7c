import { expect, test } from "vitest";
import { adjustedBook } from "../testing/field-books";
import { fixture } from "../testing/helpers";
import { plainText } from "../text/message";
import { readBookFiles } from "./book";

const path = (name) => new URL(`../testing/fixtures/books/${name}`, import.meta.url).pathname;

async function run(files, words = []) {
  const flags = {};
  for (let i = 0; i < words.length; i += 2) {
    const name = words[i].slice(2);
    flags[name] = ["precision", "answer"].includes(name) ? [...(flags[name] ?? []), words[i + 1]] : words[i + 1];
  }
  const { problem, told } = await readBookFiles(files.map(path), flags);
  return { problem, said: told.map(({ said }) => plainText(said, "en")).join("\n") };
}

/** The books that have nothing to tell an open reading by. All others are solved without a question. */
const ASKING = [
  "spaces and no header",
  "packed angle, nothing to tell it by",
  "SD is a slope distance, not a deviation",
];

test.each(fixture("books/cases.json"))("$name", async ({ name, files, flags, mayAsk, points }) => {
  const { problem, said } = await run(files, flags);
  if (ASKING.includes(name)) return expect([problem, said]).toEqual([undefined, expect.stringMatching(mayAsk)]);
  expect(problem, said).toBeDefined();
  const solved = adjustedBook(problem.network).points;
  const axisOf = (axis) => (problem.network.axes === "en" ? { y: "x", x: "y", z: "z" }[axis] : axis);
  for (const [point, wanted] of Object.entries(points))
    for (const [axis, value] of Object.entries(wanted))
      expect(Math.abs(solved[point][axisOf(axis)] - value)).toBeLessThan(1.5e-4);
});

test("tables with headers may come in either order", async () => {
  const files = ["lev-points.csv", "lev-dist-km.csv"];
  expect((await run(files.toReversed())).problem).toEqual((await run(files)).problem ?? "a problem");
});

test("the flag that a question names answers it", async () => {
  const files = ["lev-points.csv", "lev-spaces.txt"];
  const [, flag] = /--answer (\S+) +line length/.exec((await run(files)).said);
  const { problem } = await run(files, ["--answer", flag]);
  expect(adjustedBook(problem.network).points.N1.z).toBeCloseTo(313.68201, 4);
});

test.each([
  [["--angles", "radians"], /--angles takes degrees \| gon \| packed/],
  [["--precision", "speed=3"], /--precision takes distance=…/],
  [["--answer", "role:2:9=distance"], /answers no question/],
  [[], /--precision direction=… --precision distance=…/],
])("%j is refused", async (flags, message) =>
  expect(await run(["plane-points.csv", "station-every-row.csv"], flags)).toEqual({
    said: expect.stringMatching(message),
  }),
);

test("a flag is obeyed, with a word on the reading that would fit", async () => {
  const flags = ["--angles", "degrees", "--precision", "direction=5", "--precision", "distance=3"];
  const { problem, said } = await run(["plane-points.csv", "station-packed.csv"], flags);
  expect([problem.network.observations[0].value, said]).toEqual([
    "191.1815°",
    expect.stringContaining("--angles packed"),
  ]);
});
