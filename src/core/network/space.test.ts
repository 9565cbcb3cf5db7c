import { expect, test } from "vitest";
import { customVariant } from "../../sheet/custom/custom-variant";
import { adjustedBook, allLines, fieldBook, HILLS, refusalsOf } from "../../testing/field-books";
import { expectClose, faultsOf, rowsOf } from "../../testing/helpers";
import { readValue } from "../reading/read";

test.each([
  ["polar trigonometric", "AB", ["direction A B T", "slope A T", "zenith A T"]],
  ["polar trigonometric", "AB", ["direction A B T", "slope T A", "zenith T A"]],
  ["polar trigonometric", "AB", ["direction A B T", "distance A T", "zenith A T"]],
  ["polar levelled", "AB", ["direction A B T", "slope A T", "height B T"]],
  ["polar levelled", "AB", ["direction A B T", "zenith A T", "height B T"]],
  ["intersection trigonometric", "AB", ["direction A B T", "direction B A T", "zenith B T"]],
  ["intersection spheres", "AB", ["direction A B T", "direction B A T", "slope T A B"]],
  ["spheres", "ABCD", ["slope T A B C D"]],
  ["vector", "A", ["vector U A", "vector U T"]],
  [
    "traverse trigonometric",
    "AC",
    ["slope T A U", "zenith T A U", "angle T A U", "angle U T C", "slope U C", "zenith U C"],
  ],
  ["arcs levelled", "ABC", ["distance T U D A B", "distance U D B C", "distance D A C", "height A T"]],
])("a point in space is placed by %s from %s", (ways, fixed, lines) => {
  const { solved, networkIndex, points } = adjustedBook(fieldBook(HILLS, lines, { fixed }));
  expect(networkIndex.points.find(({ name }) => name === "T").placedBy.join(" ")).toBe(ways);
  const approximate = ["y", "x", "[zH]"].map((axis) =>
    solved.problem.unknowns.find(({ name }) => name.match(`^${axis}_T$`)),
  );
  expectClose(
    approximate.map(({ approx }) => parseFloat(approx)),
    HILLS.T,
    0,
    0.002,
  );
  expectClose([points.T.y, points.T.x, points.T.z], HILLS.T, 0, 1e-6);
});

test("three slope distances leave two mirror places, and approximate coordinates choose", () => {
  expect(refusalsOf(fieldBook(HILLS, ["slope T A B C"], { fixed: "ABC" }))).toEqual(["mirrorPositions"]);
  const { points } = adjustedBook(fieldBook(HILLS, ["slope T A B C"], { fixed: "ABC", known: "T", rough: () => 5 }));
  expectClose([points.T.z], [250], 0, 1e-6);
});

const pair = (parts) => ({
  points: [{ name: "A", y: 0, x: 0, z: 10, fixed: "xyz" }, { name: "B" }],
  observations: [],
  ...parts,
});
const sight = (slope, zenith, sigma = "3″") =>
  pair({
    observations: [
      { kind: "bearing", value: "90°", sigma: "3″" },
      { kind: "slope", value: slope, sigma: 2, instrument: "150 cm", target: "-0,2" },
      { kind: "zenith", value: zenith, sigma, instrument: 1.5, target: -0.2 },
    ].map((row) => ({ from: "A", to: "B", ...row })),
  });

test.each(["60°", "300°", "420°"])("a sight at %s gives H + i + s cos ζ − t", (zenith) => {
  const { B } = adjustedBook(sight(100, zenith)).points;
  expectClose([B.y, B.x, B.z], [50 * Math.sqrt(3), 0, 10 + 1.5 + 50 + 0.2], 0, 1e-8);
});

test("a sight is warned of once curvature, d/2R, outgrows its σ", () => {
  // 3″ is reached at 185 m.
  expect([180, 190].map((length) => adjustedBook(sight(length, "90°")).warnings)).toEqual([[], ["longSight"]]);
  expect(adjustedBook(sight(1000, "90°")).solved.warnings[0].details).toEqual({ count: 1, length: 1000, fall: 0.078 });
});

const vector = { from: "A", to: "B", dx: 1, dy: 2, dz: 3, xx: 4, xy: 1, xz: "-0.02 cm^2", yy: 9, yz: 3, zz: 16 };

test("a lone vector hands its covariance matrix to its point", () => {
  const { solution, points } = adjustedBook(pair({ vectors: [vector] }));
  expectClose([points.B.x, points.B.y, points.B.z], [1, 2, 13]);
  expectClose(
    rowsOf(solution, "covDelta"),
    [4, 1, -2, 1, 9, 3, -2, 3, 16].map((entry) => entry / 1e6),
  );
});

test("correlated vectors combine by their weight matrices", () => {
  // With Σ₁ = [2 1; 1 2] and Σ₂ = I in x and y, the mean moves from the second by Σ₂(Σ₁ + Σ₂)⁻¹ = [3 −1; −1 3]/8 of the gap.
  const vectors = [
    { from: "A", to: "B", dx: 1.008, dy: 2, dz: 3, xx: 2, xy: 1, yy: 2, zz: 1 },
    { from: "B", to: "A", dx: -1, dy: -2, dz: -3, sigma: 1 },
  ];
  const { B } = adjustedBook(pair({ vectors })).points;
  expectClose([B.x, B.y], [1.003, 1.999], 0, 1e-9);
});

test.each([
  [{ xy: 7 }, "vectorCovariance", "xy"],
  [{ yy: undefined }, "empty", "yy"],
  [{ zz: -1 }, "notPositive", "zz"],
  [{ dy: "" }, "empty", "dy"],
  [{ to: "C" }, "undeclaredPoint", "to"],
])("a vector with %o is refused at its cell", (change, code, field) => {
  const [found] = faultsOf(() => adjustedBook(pair({ vectors: [vector, { ...vector, ...change }] })));
  expect(found).toMatchObject({ code, place: { section: "networkVectors", index: 1, field } });
});

test("a variant measures the vectors again", () => {
  const network = fieldBook(HILLS, allLines([..."ABC"], ["vector"]), { fixed: "A" });
  const { vectors } = customVariant({ format: "izravnava/1", method: "parametric", network }, "7").network;
  const numbers = (rows) => rows.flatMap(({ dx, dy, dz }) => [dx, dy, dz].map((text) => readValue(text).value));
  expect(numbers(vectors)).not.toEqual(numbers(network.vectors));
  expectClose(numbers(vectors), numbers(network.vectors), 0, 0.015);
});
