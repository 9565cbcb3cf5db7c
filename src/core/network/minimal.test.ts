import { expect, test } from "vitest";
import { adjustedBook, fieldBook, randomSite } from "../../testing/field-books";
import { faultsOf } from "../../testing/helpers";
import { runs, sampled } from "../../testing/sweep";
import { cholesky } from "../algebra/cholesky";
import { build, dot } from "../algebra/matrix";
import { seededRandom } from "../random";

// The new point is G. Each way of observing it is one line of a field book, from the known point $ and perhaps with a second one, #.
const IN_PLANE = [
  "distance $ G",
  "bearing $ G",
  "bearing G $",
  "angle $ # G",
  "angle G $ #",
  "direction $ # G",
  "direction G $ #",
  "y",
  "x",
];
const IN_SPACE = [...IN_PLANE, "slope $ G", "zenith $ G", "zenith G $", "height $ G", "z"];
const AXES = ["y", "x", "z"];

function combinations(items, count) {
  if (count === 0) return [[]];
  return items.flatMap((item, i) => combinations(items.slice(i), count - 1).map((rest) => [item, ...rest]));
}

const IN_THREES = combinations(IN_SPACE, 3);

function bookOf(site, lines) {
  const book = fieldBook(
    site,
    lines.filter((line) => !AXES.includes(line)),
    { fixed: "ABCDEF" },
  );
  const observed = lines
    .filter((line) => AXES.includes(line))
    .map((kind) => ({ kind, from: "G", value: site.G[AXES.indexOf(kind)], sigma: 3 }));
  return { ...book, observations: [...book.observations, ...observed] };
}

/** Whether the lines determine the point well, from the change in each as the true point is moved. */
function isWellDetermined(site, lines) {
  const readingOf = (line, moved) => {
    const values = bookOf({ ...site, G: moved }, [line]).observations.map(({ value }) => parseFloat(value));
    return values.at(-1) - (values.length > 1 ? values[0] : 0);
  };
  const rows = lines.map((line) => {
    const changes = lines.map(
      (_, axis) => readingOf(line, site.G.with(axis, site.G[axis] + 0.01)) - readingOf(line, site.G),
    );
    return changes.map((change) => change / Math.hypot(...changes));
  });
  const { lower } = cholesky(build(rows.length, rows.length, (i, j) => dot(rows[i], rows[j])));
  return lower !== undefined && rows.reduce((volume, _, i) => volume * lower.data[i * rows.length + i], 1) > 0.05;
}

const distanceTo = (point, place) => Math.hypot(...AXES.map((axis, i) => (point[axis] ?? place[i]) - place[i]));

/** Adjusts the book, and says whether it gave the point or truly has mirror positions. */
function outcomeOf(site, lines) {
  const book = bookOf(site, lines);
  const [refusal] = faultsOf(() => expect(distanceTo(adjustedBook(book).points.G, site.G)).toBeLessThan(1e-4));
  if (!refusal) return "placed";
  expect(refusal.code).toBe("mirrorPositions");
  const mirrors = refusal.details.positions.match(/\(.*?\)/g).map((text) => {
    const stated = Object.fromEntries(
      [...text.matchAll(/(\w) = (-?\d+)/g)].map(([, axis, value]) => [axis, Number(value)]),
    );
    const points = book.points.map((point) => (point.name === "G" ? { ...point, ...stated } : point));
    const adjusted = adjustedBook({ ...book, points }).points.G;
    // With no redundancy, a position that the adjustment converges to fits every observation.
    for (const axis in stated) expect(Math.abs(adjusted[axis] - stated[axis])).toBeLessThan(1);
    return adjusted;
  });
  expect(mirrors.length).toBeGreaterThan(1);
  expect(mirrors.filter((mirror) => distanceTo(mirror, site.G) < 1e-4)).toHaveLength(1);
  return "mirrored";
}

test.each([
  ["the plane", combinations(IN_PLANE, 2), runs(20, 3)],
  [
    "space",
    sampled(
      IN_THREES,
      IN_THREES.filter((_, i) => i % 5 === 0),
    ),
    runs(3, 1),
  ],
])(
  "every minimal combination of observations in %s gives the point, or its mirror positions",
  (_, kinds, rounds) => {
    const random = seededRandom("minimal combinations");
    const counts = { placed: 0, mirrored: 0 };
    const failures = [];
    for (let round = 0; round < rounds; round++)
      for (const [index, combination] of kinds.entries()) {
        const site = randomSite(`${round} ${index}`, 7);
        // The lines start from one known point, or from different ones.
        const lines = combination.map((line) =>
          line.replace("$", random.pick([..."AABC"])).replace("#", random.pick([..."DEF"])),
        );
        if (!isWellDetermined(site, lines) || lines.every((line) => AXES.includes(line))) continue;
        try {
          counts[outcomeOf(site, lines)]++;
        } catch (error) {
          failures.push(`${round} ${index} ${lines.join(", ")}: ${error.message.slice(0, 90)}`);
        }
      }
    expect(failures.slice(0, 25)).toEqual([]);
    expect(Math.min(counts.placed, counts.mirrored)).toBeGreaterThan(10);
  },
  300_000,
);

test.each([
  ["slope", "zenith"],
  ["distance", "zenith"],
  ["slope", "height"],
  ["zenith", "height"],
])("a polar point with a bearing, a %s and a %s has its datum whatever the numbers", (...kinds) => {
  for (let seed = 0; seed < runs(200); seed++) {
    const lines = ["bearing", ...kinds].map((kind) => `${kind} A G`);
    const site = randomSite(seed, 7);
    if (isWellDetermined(site, lines)) expect(outcomeOf(site, lines)).toBe("placed");
  }
});
