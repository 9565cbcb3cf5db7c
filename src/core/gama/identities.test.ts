import { expect, test } from "vitest";
import { adjustedBook, allLines, fieldBook, HILLS } from "../../testing/field-books";
import { asGama } from "../../testing/gama-files";
import { expectClose, faultsOf, valuesOf } from "../../testing/helpers";
import { inAxes } from "../../testing/networks";
import { sampled } from "../../testing/sweep";
import { sum } from "../lists";
import { AXES } from "../problem/network";
import { seededRandom } from "../random";
import { readGama } from "./gama";

const NAMES = [..."ABCDTU"];
const FRAMES = AXES.flatMap((axes) => ["left-handed", "right-handed"].map((sense) => ({ axes, sense })));
/** Kinds of observation, with their datum defect. */
const KINDS = [
  ["height", 1],
  ["distance", 3],
  ["direction", 4],
  ["angle distance", 3],
  ["direction bearing", 3],
  ["distance direction height", 4],
  ["vector", 3],
  ["slope", 6],
  ["slope height", 4],
  ["slope zenith direction", 4],
  ["slope zenith angle bearing height vector", 3],
];

function measured(kinds, options) {
  const angles = NAMES.flatMap((name) => {
    const others = NAMES.filter((other) => other !== name);
    return others.slice(1).map((to, i) => `angle ${name} ${others[i]} ${to}`);
  });
  const lines = kinds.split(" ").flatMap((kind) => (kind === "angle" ? angles : allLines(NAMES, [kind])));
  return fieldBook(HILLS, lines, options);
}

function adjusted(network, options) {
  const { problem } = readGama(asGama(network, options));
  const book = adjustedBook(problem.network, {}, problem);
  return { ...book, count: (id) => valuesOf(book.solution, id)[0] };
}

const noisy = (kinds, options) => {
  const random = seededRandom(kinds);
  return measured(kinds, { noise: random.normal, rough: () => random.uniform(-0.02, 0.02), ...options });
};

test.each(KINDS)("errorless %s give the true points, with no approximate values", (kinds) => {
  const { points } = adjusted(measured(kinds, { fixed: "ABCD" }), { axes: "ws", sense: "right-handed" });
  for (const name of "TU") {
    const truth = { ...inAxes(HILLS[name], "ws"), z: HILLS[name][2] };
    const axes = [..."xyz"].filter((axis) => axis in points[name]);
    expect(axes.length).toBe(kinds === "height" ? 1 : /height|slope|vector/.test(kinds) ? 3 : 2);
    for (const axis of axes) expect(points[name][axis]).toBeCloseTo(truth[axis], 6);
  }
});

test.each(KINDS)("a free network of %s has the defect %d, and the same solution in every frame", (kinds, defect) => {
  const network = noisy(kinds, { known: NAMES });
  const adj = (name) => ("ABCT".includes(name) ? "XYZ" : "xyz");
  const usual = adjusted(network, { adj });
  expect(usual.count("r")).toBe(usual.count("n") - usual.count("u") + defect);
  // The corrections of the upper-case points add up to nothing along each axis.
  for (const axis of [..."yxz"].filter((axis) => axis in usual.points.A)) {
    const chosen = network.points.filter(({ name }) => adj(name) === "XYZ");
    expect(sum(chosen.map((given) => usual.points[given.name][axis] - given[axis]))).toBeCloseTo(0, 8);
  }
  for (const frame of sampled(FRAMES, [FRAMES[3], FRAMES[8]])) {
    const turned = adjusted(network, { adj, ...frame });
    expect(turned.count("varianceRatio")).toBeCloseTo(usual.count("varianceRatio"), 5);
    for (const [name, { y, x, ...rest }] of Object.entries(usual.points)) {
      const wanted = { z: rest.z, sz: rest.sz, a: rest.a, b: rest.b, ...(y && inAxes([y, x], frame.axes)) };
      for (const [key, value] of Object.entries(wanted))
        if (value !== undefined) expect(turned.points[name][key]).toBeCloseTo(value, 6);
    }
  }
});

test("correlated control gives the same ellipses in every frame", () => {
  const network = noisy("slope zenith direction", { known: "AB" });
  const [usual, ...others] = sampled(FRAMES, [FRAMES[0], FRAMES[1], FRAMES[8]]).map(
    (frame) => adjusted(network, { ...frame, observed: "AB" }).solution,
  );
  for (const other of others)
    for (const id of ["varianceRatio", "ellipseA", "ellipseBearing"])
      expectClose(valuesOf(other, id), valuesOf(usual, id), 1e-5);
});

test.each(KINDS)("without a defect the case of adj changes nothing for %s, nor do approximate values", (kinds) => {
  const [lower, upper] = [
    adjusted(noisy(kinds, { fixed: "ABCD" })),
    adjusted(noisy(kinds, { fixed: "ABCD", known: "TU" }), { adj: () => "XYZ" }),
  ];
  expectClose(Object.values(upper.points.T), Object.values(lower.points.T), 0, 1e-7);
});

test("xyZ and XYz give the position and the height each their own datum points", () => {
  const network = noisy("slope zenith direction", { known: NAMES });
  const { points } = adjusted(network, { adj: (name) => ({ A: "XYz", B: "XYz", C: "xyZ" })[name] ?? "xyz" });
  const [A, B, C] = network.points;
  expectClose([points.C.z, points.C.sz, points.A.y + points.B.y], [C.z, 0, A.y + B.y], 0, 1e-8);
  expect(faultsOf(() => adjusted(network, { adj: () => "XYz" }))).toMatchObject([{ code: "fewDatumPoints" }]);
});

test("beside one fixed point, an upper-case point only stops the rotation", () => {
  const network = noisy("distance direction", { fixed: "A", known: NAMES });
  const { points, count } = adjusted(network, { adj: (name) => (name === "B" ? "XY" : "xy") });
  const bearingTo = ({ y, x }) => Math.atan2(y - HILLS.A[0], x - HILLS.A[1]);
  expect(count("d")).toBe(1);
  expectClose([bearingTo(points.B), points.B.b], [bearingTo(network.points[1]), 0], 0, 1e-9);
});
