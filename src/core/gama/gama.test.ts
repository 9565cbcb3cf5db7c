import katex from "katex";
import { expect, test } from "vitest";
import { adjustedBook } from "../../testing/field-books";
import { expectClose, faultsOf, valuesOf } from "../../testing/helpers";
import { gamaFile } from "../../testing/networks";
import { openProblem } from "../files/open";
import { plainTex } from "../formula/plain";
import { withDecimalMark } from "../formula/typeset";
import { AXES } from "../problem/network";
import { readGama } from "./gama";

const wrapped = (body, head = "", defaults = "") =>
  `<gama-local><network>${head}<parameters sigma-act="apriori"/><points-observations ${defaults}>${body}</points-observations></network></gama-local>`;

function adjusted(text) {
  const { problem, warnings } = readGama(text);
  const book = adjustedBook(problem.network, {}, problem);
  return { ...book, problem, warnings: [...warnings.map(({ code }) => code), ...book.warnings] };
}

const LEVELLING = '<height-differences><dh from="A" to="B" val="1" stdev="2"/></height-differences>';

test.each([
  ["empty attributes", '<point id="A" z="100" fix="z" adj=""/><point id="B" x="" y=" " z="" adj="z"/>'],
  ["a point fixed in xyz with only a height", '<point id="A" z="100" fix="xyz"/><point id="B" adj="z"/>'],
  [
    "an unused fixed point with no coordinates",
    '<point id="A" z="100" fix="z"/><point id="B" adj="z"/><point id="Q" fix="xyz"/>',
  ],
  ["fix before a later adj", '<point id="A" z="100" fix="Z"/><point id="A" adj="Z"/><point id="B" adj="z"/>'],
  ["a comment ruled with dashes", '<!-- ---- --><point id="A" z="100" fix="z"/><point id="B" adj="z"/>'],
])("%s", (_, points) => {
  const { points: adjustedPoints, warnings } = adjusted(wrapped(points + LEVELLING));
  expectClose(Object.values(adjustedPoints.B), [101, 0.002]);
  expect(warnings).toEqual([]);
});

test("a fixed point that is used still needs its coordinates", () => {
  const [found] = faultsOf(() => adjusted(wrapped(`<point id="A" fix="z"/><point id="B" adj="z"/>${LEVELLING}`)));
  expect(found).toMatchObject({ code: "fixedWithoutCoordinates", place: { name: "A" } });
});

test("CDATA is text as it stands", () => {
  const text = wrapped("", "<description>a &amp; <![CDATA[R&D; <!-- b --> &lt;]]></description>");
  expect(readGama(text).problem.title).toBe("a & R&D; <!-- b --> &lt;");
});

test.each([
  ["cp-1251", "\xd0\xe5\xef\xe5\xf0", "Репер"],
  ["cp-1250", "\xe8\x9a", "čš"],
])("%s is the Windows code page", (encoding, bytes, name) => {
  const text = `<?xml version="1.0" encoding="${encoding}"?>${wrapped(`<point id="${bytes}"/>`)}`;
  expect(openProblem(Buffer.from(text, "latin1")).problem.network.points).toEqual([{ name }]);
});

test.each(AXES.flatMap((axes) => ["left-handed", "right-handed"].map((sense) => [axes, sense])))(
  "an ellipse's bearing is from north with the axes %s and %s angles",
  (axes, sense) => {
    // From A the distances' 3 mm outweigh the azimuths' 10 cc, so each major axis lies along its sight.
    const site = { A: [0, 0], T: [30, 40], U: [-50, 10] };
    const { solution } = adjusted(gamaFile("A", ["z A T", "z A U", "d A T U"], { axes, sense, site }));
    expectClose(valuesOf(solution, "ellipseBearing"), [Math.atan2(30, 40), Math.atan2(50, -10)], 1e-7);
  },
);

test.each([
  "12.3",
  "12/3",
  "04-1057/1",
  "T1",
  "P_1",
  "alpha",
  "a b",
  "#1",
  "5%",
  "x^{2}\\",
  "Točka(7)'",
  "a-very-long-name-of-a-point",
])("the name %s stays as written", (name) => {
  const { solution } = adjusted(gamaFile("AB", ["r A B T", "d A T"]).replaceAll('"T"', `"${name}"`));
  const [{ tex }] = solution.worksheet.quantity("ellipseA").rows;
  expect(plainTex(withDecimalMark(tex, ","))).toBe(name);
  expect(solution.model.unknowns[0].tex).toBe(`y_{${tex}}`);
  expect(() => katex.renderToString(`y_{${tex}}`, { strict: false })).not.toThrow();
});

test("upper-case points carry the datum, and the later tag decides the case", () => {
  const points = '<point id="A" z="100" adj="Z"/><point id="B" z="101.004" adj="Z"/>';
  expectClose([adjusted(wrapped(points + LEVELLING)).points.B.z], [101.002]);
  expectClose([adjusted(wrapped(`${points}<point id="B" adj="z"/>${LEVELLING}`)).points.B.z], [101]);
});

const IN_SPACE = '<point id="A" x="0" y="0" z="10" fix="xyz"/><point id="B" adj="xyz"/>';

test("a sight takes its default deviations, and its instrument's height from its block", () => {
  const sight =
    '<obs from="A" from_dh="1.5"><azimuth to="B" val="0"/><s-distance to="B" val="100" to_dh="2"/><z-angle to="B" val="60-00-00" to_dh="2"/></obs>';
  const { points, problem } = adjusted(
    wrapped(IN_SPACE + sight, "", 'azimuth-stdev="5" distance-stdev="1 10" zenith-angle-stdev="4"'),
  );
  expect(problem.network.observations.map(({ sigma }) => sigma)).toEqual(["5 cc", "2 mm", '4"']);
  expectClose([points.B.x, points.B.z], [50 * Math.sqrt(3), 59.5]);
});

test("vectors keep their covariances, within each and between them", () => {
  const twice = (band, entries) =>
    adjusted(
      wrapped(
        `${IN_SPACE}<vectors><vec from="A" to="B" dx="1" dy="2" dz="3"/><vec from="A" to="B" dx="1.011" dy="2" dz="3"/><cov-mat dim="6" band="${band}">${entries}</cov-mat></vectors>`,
      ),
    );
  const apart = twice(1, "4 1  5 2  6 0  7 0  8 0  9").problem.network;
  expect(apart.vectors[0]).toMatchObject({ xx: 4, xy: 1, xz: 0, yy: 5, yz: 2, zz: 6 });
  // The generalised mean of two readings with the variances 4 and 9 and the covariance 1.
  const { B } = twice(3, "4 0 0 1  1 0 0 0  1 0 0 0  9 0 0  1 0  1").points;
  expectClose([B.x, B.sx], [1.003, Math.sqrt(35 / 11) / 1000]);
});

test("points that are undeclared or not determined are left out, each with a warning", () => {
  const more = '<obs from="A"><distance to="nowhere" val="5"/></obs></points-observations>';
  const text = gamaFile("ABC", ["d T A B C", "d A U", "r A B T D"], { known: "U" }).replace(
    "</points-observations>",
    more,
  );
  const { warnings, solution, points } = adjusted(text);
  expect(warnings).toEqual(["strangePoint", "undeterminedPoint", "undeterminedPoint"]);
  expect(["n", "u"].flatMap((id) => valuesOf(solution, id))).toEqual([5, 3]);
  expect(Object.keys(points)).toEqual([..."TABC"]);
});

test.each([2, 30, 200])("a distance %d m too long is dropped alone, though a point may be placed by it", (blunder) => {
  const text = gamaFile("ABC", ["r A B T", "d A T", "r T A U B", "d U T C", "r C B U", "d B T"]);
  const spoilt = text.replace(/(?<=<distance to="T" val=")[\d.]+/, (value) => String(Number(value) + blunder));
  const { solved, points } = adjusted(spoilt);
  expect(solved.warnings).toMatchObject([{ code: "droppedMisclosure", place: { name: "A–T" } }]);
  expectClose([points.T.y, points.T.x], [1180, 2210], 0, 1e-4);
});
