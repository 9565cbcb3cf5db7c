import { expect, test } from "vitest";
import { adjustedBook, allLines, fieldBook, HILLS, randomSite, refusalsOf } from "../../testing/field-books";
import { expectClose, faultsOf, fc, valuesOf } from "../../testing/helpers";
import { sum } from "../lists";
import { seededRandom } from "../random";
import { lacksDatum, openMotions, withInnerDatum } from "./datum";

const NAMES = [..."ABCDT"];
const choosing = (network, names) => ({
  ...network,
  datum: "chosen",
  points: network.points.map((point) => (names.includes(point.name) ? { ...point, datum: "xyz" } : point)),
});
const motionsOf = (network) =>
  adjustedBook(network)
    .networkIndex.datum.map(({ motion }) => motion)
    .join(" ");

const DEFECTS = [
  ["height", "shiftZ"],
  ["distance", "shiftY shiftX rotation"],
  ["direction", "shiftY shiftX rotation scale"],
  ["direction bearing", "shiftY shiftX scale"],
  ["distance direction height", "shiftZ shiftY shiftX rotation"],
  ["vector", "shiftZ shiftY shiftX"],
  ["slope", "shiftY shiftX shiftZ tiltY tiltX rotation"],
  ["slope height", "shiftY shiftX shiftZ rotation"],
  ["slope zenith direction", "shiftY shiftX shiftZ rotation"],
  ["zenith direction", "shiftY shiftX shiftZ rotation scale"],
];

test.each(DEFECTS)("a network of %s is free to make %s", (kinds, motions) => {
  const network = fieldBook(HILLS, allLines(NAMES, kinds.split(" ")), { known: NAMES });
  const faults = faultsOf(() => adjustedBook(network));
  expect([lacksDatum(faults), openMotions(faults).join(" ")]).toEqual([true, motions]);
  expect(motionsOf(withInnerDatum(network))).toBe(motions);
  const [n, u, d, r] = ["n", "u", "d", "r"].flatMap((id) =>
    valuesOf(adjustedBook(withInnerDatum(network)).solution, id),
  );
  expect([d, r]).toEqual([motions.split(" ").length, n - u + d]);
});

test.each([
  ["distance", "A", "rotation"],
  ["direction", "A", "rotation scale"],
  ["distance", "AB", ""],
  ["slope", "A", "tiltY tiltX rotation"],
  ["slope", "AB", "rotation"],
  ["slope zenith", "A", "rotation"],
])("%s with %s fixed leaves “%s”, and the offered datum keeps the points fixed", (kinds, fixed, motions) => {
  const network = withInnerDatum(fieldBook(HILLS, allLines(NAMES, kinds.split(" ")), { fixed, known: NAMES }));
  expect(motionsOf(network)).toBe(motions);
  expect(adjustedBook(network).points.A).not.toHaveProperty("sy");
});

test("a bearing without error takes the rotation away, and each unconnected part has its own defect", () => {
  const lines = allLines(NAMES, ["distance"]);
  expect(motionsOf(fieldBook(HILLS, [...lines, "given A B"], { known: NAMES, datum: "all" }))).toBe("shiftY shiftX");
  expect(motionsOf(fieldBook(HILLS, ["height A B B", "height C D D"], { datum: "all" }))).toBe("shiftZ shiftZ");
});

test("too few chosen points are refused, and all points means the fixed ones too", () => {
  const network = fieldBook(HILLS, allLines(NAMES, ["distance"]), { known: NAMES });
  expect(refusalsOf(choosing(network, "A"))).toEqual(["fewDatumPoints"]);
  const released = fieldBook(HILLS, allLines(NAMES, ["distance"]), { known: NAMES, fixed: "AB", datum: "all" });
  expect(adjustedBook(released).points.A.sy).toBeGreaterThan(0);
});

test("a free levelling loop has the cofactors of the pseudoinverse of N", () => {
  // N = 3I − 11ᵀ, whose pseudoinverse has 2/9 on the diagonal.
  const { points } = adjustedBook(fieldBook(HILLS, allLines([..."ABC"], ["height"]), { known: "ABC", datum: "all" }));
  expectClose(
    Object.values(points).map(({ sz }) => sz),
    Array(3).fill(0.003 * Math.sqrt(2 / 9)),
  );
});

/** A noisy network of one of the kinds, and some of its points. */
const freeNetworks = fc
  .tuple(
    fc.nat(),
    fc.constantFrom(...DEFECTS.map(([kinds]) => kinds)),
    fc.subarray([..."ABCDEF"], { minLength: 3, maxLength: 5 }),
  )
  .map(([seed, kinds, chosen]) => {
    const [site, random] = [randomSite(seed, 6), seededRandom(String(seed))];
    const known = Object.keys(site);
    const measured = { known, noise: random.normal, rough: () => random.uniform(-0.02, 0.02) };
    const network = fieldBook(site, allLines(known, kinds.split(" ")), measured);
    // Heights above the points would let a zenith network feel its scale a little.
    return {
      chosen,
      network: {
        ...network,
        observations: network.observations.map(({ target, ...row }) => ({ ...row, target: target && row.instrument })),
      },
    };
  });

test("residuals and tests do not depend on a minimal datum", () => {
  fc.assert(
    fc.property(freeNetworks, ({ network, chosen }) => {
      const onePoint = { ...network, points: network.points.with(0, { ...network.points[0], fixed: "xyz" }) };
      const [inner, ...others] = [withInnerDatum(network), choosing(network, chosen), withInnerDatum(onePoint)].map(
        (free) => adjustedBook(free).solution,
      );
      for (const other of others)
        for (const id of ["r", "v", "stdV", "varianceRatio", "redundancy", "w"])
          expectClose(valuesOf(other, id), valuesOf(inner, id), 1e-4);
    }),
    { numRuns: 20 },
  );
});

test("inner constraints give their points the smallest trace and the smallest corrections", () => {
  fc.assert(
    fc.property(freeNetworks, ({ network, chosen }) => {
      const [overAll, overChosen] = [withInnerDatum(network), choosing(network, chosen)].map(
        (free) => adjustedBook(free).points,
      );
      const total = (points, names, term) =>
        sum(
          network.points.flatMap((given) =>
            names.includes(given.name) ? [..."yxz"].map((axis) => term(points[given.name], given, axis) ** 2 || 0) : [],
          ),
        );
      for (const term of [(point, _, axis) => point[`s${axis}`], (point, given, axis) => point[axis] - given[axis]]) {
        expect(total(overAll, "ABCDEF", term)).toBeLessThan(total(overChosen, "ABCDEF", term));
        expect(total(overChosen, chosen, term)).toBeLessThan(total(overAll, chosen, term));
      }
    }),
    { numRuns: 20 },
  );
});

test.each(["height", "distance", "direction", "distance direction", "vector", "slope zenith direction"])(
  "a free network of %s needs no coordinates at all",
  (kinds) => {
    const book = (known) =>
      fieldBook(HILLS, allLines(NAMES, kinds.split(" ")), { known, noise: seededRandom(kinds).normal, datum: "all" });
    expectClose(
      valuesOf(adjustedBook(book("")).solution, "v"),
      valuesOf(adjustedBook(book(NAMES)).solution, "v"),
      1e-5,
    );
    expect(lacksDatum(faultsOf(() => adjustedBook({ ...book(""), datum: "fixed" })))).toBe(true);
  },
);
