import { expect, test } from "vitest";
import { expectClose, faultsOf, solved, valuesOf } from "../../testing/helpers";
import { gamaFile, gridFile, inAxes, SITE } from "../../testing/networks";
import { readGama } from "../gama/gama";
import { AXES } from "../problem/network";
import { adjustedPoints } from "./coordinates";
import { expandNetwork } from "./expand";

function adjusted(source) {
  const read = typeof source === "string" ? readGama(source) : { problem: { network: source }, warnings: [] };
  const { problem, networkIndex } = expandNetwork(read.problem);
  const solution = solved(problem);
  return {
    problem,
    networkIndex,
    solution,
    points: Object.fromEntries(adjustedPoints(solution, networkIndex)),
    warnings: [...read.warnings, ...networkIndex.warnings].map(({ code }) => code),
  };
}

function expectAt(point, place, axes = "ne") {
  const { x, y } = inAxes(place, axes);
  expectClose([point.x, point.y], [x, y], 0, 1e-5);
}

const wrapped = (body, parameters = "", defaults = "") =>
  `<gama-local><network><parameters ${parameters}/><points-observations ${defaults}>${body}</points-observations></network></gama-local>`;
const codesOf = (source) => faultsOf(() => adjusted(source)).map(({ code }) => code);

test.each([
  ["polar", "AB", ["r A B T", "d A T"]],
  ["polar", "A", ["z T A", "d A T"]],
  ["intersection", "AB", ["a A B T", "a B T A"]],
  ["arcs", "ABC", ["d T A B C"]],
  ["arcs", "AB", ["d T A B", "a T A B"]],
  ["arcs", "ABC", ["d T A B U", "d U B C"]],
  ["resection", "ABC", ["r T A B C"]],
  ["resection", "ABC", ["a T A B", "a T C B"]],
  ["traverse", "AC", ["d A T", "a T A U", "d T U", "a U T C", "d U C"]],
  ["traverse", "AB", ["r T A B U", "r U A B T"]],
])("a point placed by %s from %s", (method, fixed, observations) => {
  const { problem, networkIndex, points } = adjusted(gamaFile(fixed, observations));
  expect(networkIndex.points.find(({ name }) => name === "T").placedBy).toEqual([method]);
  expect(problem.unknowns.filter(({ name }) => /[xy]_T/.test(name)).map(({ approx }) => approx)).toEqual([
    "1180.000 m",
    "2210.000 m",
  ]);
  expectAt(points.T, SITE.T);
});

test.each(
  AXES.flatMap((axes) => [
    [axes, "left-handed"],
    [axes, "right-handed"],
  ]),
)("axes %s with %s angles", (axes, sense) => {
  const { points, solution } = adjusted(gamaFile("AB", ["r A B T U", "d T A U", "a B A U", "z T U"], { axes, sense }));
  for (const name of ["T", "U"]) expectAt(points[name], SITE[name], axes);
  expect(valuesOf(solution, "varianceRatio")[0]).toBeLessThan(1e-6);
});

test("a grid with no approximate values is placed, and adjusts to near the truth", () => {
  const { site, text } = gridFile(6, { hasApproximations: false });
  const { points, warnings } = adjusted(text);
  expect(warnings).toEqual([]);
  for (const [name, [east, north]] of Object.entries(site))
    expectClose([points[name].y, points[name].x], [east, north], 0, 0.01);
});

test("a polar point's ellipse is σ_d along the sight and d σ_ν across it, in gon and cc or in degrees and seconds", () => {
  const polar = (value) =>
    adjusted(
      wrapped(
        `<point id="A" x="0" y="0" fix="xy"/><point id="T" adj="xy"/><obs from="A"><azimuth to="T" val="${value}"/><distance to="T" val="2000"/></obs>`,
        'sigma-act="apriori"',
        'azimuth-stdev="10" distance-stdev="1 2 2"',
      ),
    ).points.T;
  expectClose([polar("100").a, polar("100").b, polar("100").y], [(2000 * 0.001 * Math.PI) / 200, 0.009, 2000], 0, 1e-9);
  expectClose([polar("89-59-60").a, polar("-270-00-00").y], [(2000 * 10 * Math.PI) / 648000, 2000], 0, 1e-9);
});

const BENCHMARKS = '<point id="A" z="100" fix="z"/><point id="B" adj="z"/>';

test("levelling: σ from the line's length, and banded covariances", () => {
  const twice = (first, second, covariances = "") =>
    adjusted(
      wrapped(
        `${BENCHMARKS}<height-differences><dh from="A" to="B" val="1.000" ${first}/><dh from="B" to="A" val="-1.010" ${second}/>${covariances}</height-differences>`,
        'sigma-apr="2" sigma-act="apriori"',
      ),
    ).points.B;
  expectClose(Object.values(twice('dist="1"', 'dist="4"')), [101.002, 0.002 / Math.sqrt(1.25)], 0, 1e-10);
  // The generalised mean of two readings with variances 4 and 9 and, the second being reversed, covariance 1.
  expectClose(
    Object.values(twice("", "", '<cov-mat dim="2" band="1">4 -1 9</cov-mat>')),
    [101 + (0.01 * 3) / 11, Math.sqrt(35 / 11) / 1000],
    0,
    1e-10,
  );
});

test("observed coordinates give a datum and are adjusted", () => {
  const block = (z) =>
    `<coordinates><point id="A" z="${z}" adj="z"/><cov-mat dim="1" band="0">4</cov-mat></coordinates>`;
  expectClose([adjusted(wrapped(block(10) + block(10.004))).points.A.z], [10.002]);
});

test("a field book takes precisions by kind", () => {
  const { problem } = adjusted({
    points: [{ name: "A 1", y: 0, x: 0, z: 5, fixed: "xyz" }, { name: "Č/2" }],
    observations: [
      ["distance", "2000"],
      ["bearing", "90 00 00"],
      ["height", "1,5"],
    ].map(([kind, value]) => ({ kind, from: "A 1", to: "Č/2", value, length: "4 km" })),
    precisions: { distance: 2, ppm: "1,5", bearing: 3, levelling: "0.7" },
  });
  expect(problem.observations.map(({ sigma }) => sigma)).toEqual(["5 mm", "3″", "1.4 mm"]);
});

test("a precision per √km needs the line's length, and one that looks like kilometres is warned of", () => {
  const line = (length) => ({
    points: [{ name: "A", z: 5, fixed: "z" }, { name: "B" }],
    observations: [{ kind: "height", from: "A", to: "B", value: 1, length }],
    precisions: { levelling: 2 },
  });
  expect(codesOf(line(undefined))).toEqual(["noLineLength"]);
  expect(["1,2", "1.2 km", "120"].map((length) => adjusted(line(length)).warnings)).toEqual([["shortLine"], [], []]);
});

test("what Gama drops is dropped, with a warning", () => {
  const text = gamaFile("ABC", ["d T A B C", "r A T", "r B A T"], { known: "T" }).replace(
    "</points-observations>",
    '<point id="idle" adj="xy"/><point id="off" x="1" y="1"/><obs from="A"><distance to="off" val="5"/><distance to="T" val="300"/></obs></points-observations>',
  );
  const { warnings, points, solution } = adjusted(text);
  expect(warnings).toEqual([
    "passivePoint",
    "loneDirections",
    "droppedMisclosure",
    "unobservedPoint",
    "unobservedPoint",
  ]);
  expect(valuesOf(solution, "n")).toEqual([5]);
  expectAt(points.T, SITE.T);
});

test("a point placed metres off by a flat intersection costs no good observation, and a blunder is still dropped", () => {
  const site = { A: [0, 0], B: [0, 1000], T: [5, 2000], U: [700, 900] };
  let sign = 1;
  const text = gamaFile("AB", ["r A B T U", "r B A T U", "d U T T T"], { site, noise: () => (sign = -sign) });
  const { problem, warnings, points } = adjusted(text);
  expect(Math.abs(parseFloat(problem.unknowns.find(({ name }) => name === "x_T").approx) - 2000)).toBeGreaterThan(2);
  expect(warnings).toEqual([]);
  expectClose([points.T.y, points.T.x], site.T, 0, 0.2);
  const blunder = text.replace("</points-observations>", '<obs from="A"><distance to="U" val="1145"/></obs>$&');
  expect(adjusted(blunder).warnings).toContain("droppedMisclosure");
});

const triangle = ["d A B T", "d B T"];
const dh = (attributes) =>
  wrapped(`${BENCHMARKS}<height-differences><dh from="A" ${attributes}/></height-differences>`);

test.each([
  [["noPositionDatum"], gamaFile("", triangle, { known: "ABT" })],
  [["noOrientationDatum"], gamaFile("A", triangle, { known: "BT" })],
  [["noScaleDatum"], gamaFile("A", ["z A B", "a A B T", "a B T A"], { known: "BT" })],
  [["disconnected"], gamaFile("AB", [...triangle, "d C D U", "d D U"], { known: "TCDU" })],
  [["mirrorPositions"], gamaFile("AB", triangle)],
  [["mirrorPositions"], gamaFile("AB", ["d T A B U", "d U A B"])],
  [["singular"], gamaFile("AB", ["d A B T", "d T U"], { known: "TU" })],
  [
    ["singular"],
    gamaFile("AB", ["d A B T"], { known: "T" }).replace(
      "<obs",
      '<obs from="A"><distance to="B" val="404.475"/></obs><obs',
    ),
  ],
  [
    ["coincidentPoints"],
    gamaFile("AB", triangle, { known: "T", site: { ...SITE, T: SITE.A } }).replace('val="0.000000"', 'val="1"'),
  ],
  [["noHeightDatum"], dh('to="B" val="1" stdev="1"').replace('fix="z"', 'adj="z"')],
  [["undeclaredPoint"], dh('to="C" val="1" stdev="1"')],
  [["notPositive"], dh('to="B" val="1" stdev="0"')],
  [["noPrecision"], dh('to="B" val="1"')],
  [["notANumber"], dh('to="B" val="1,5" stdev="1"')],
  [["unknownTag"], dh('to="B" val="1" stddev="1"')],
  [["ellipsoid"], wrapped("", 'latitude="46"')],
  [["covarianceSize"], dh('to="B" val="1"/><cov-mat dim="2" band="0"')],
  [["notXml"], "<gama-local><network></gama-local>"],
  [["entity"], `<!DOCTYPE gama-local [<!ENTITY b "B">]>${dh('to="&b;" val="1" stdev="1"')}`],
])("%s", (codes, text) => expect(codesOf(text)).toEqual(codes));

test("a DOCTYPE is accepted, and a fault names its line", () => {
  const text = `<?xml version="1.0"?>\n<!DOCTYPE gama-local\n SYSTEM "gama-local.dtd">\n${dh('to="B" val="1" stdev="1"')}`;
  expect(adjusted(text).points.B.z).toBe(101);
  expect(faultsOf(() => readGama(text.replace("<dh", "\n\n<dh").replace('val="1"', 'val="x"')))[0].place).toEqual({
    line: 6,
    field: "val",
  });
});
