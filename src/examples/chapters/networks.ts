import { FORMAT } from "../../core/problem/problem";
import { ellipsePoints, path, type Point } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { ON_NETWORKS as TEXT } from "../../text/chapters/networks";
import type { Params } from "../../text/message";
import type { Chapter, Plate, Scene } from "./chapter";
import { board, derivation, tex } from "./parts";

const KNOWN: [name: string, at: Point][] = [
  ["A", [0, 0]],
  ["B", [200, 0]],
  ["C", [130, 160]],
];
const EASTING = 100;
const ENLARGEMENT = 2600;

function plate(scene: Scene): Plate {
  const chart = board([-35, 245], [-65, 175], scene.notation);
  const [y, x] = scene.values("x");
  const [a, b] = (["ellipseA", "ellipseB"] as const).map((id) => scene.value(id) * ENLARGEMENT * chart.scale);
  return {
    ...chart.drawing([
      chart.line("guide", KNOWN[0][1], KNOWN[1][1]),
      { ...path("ellipse", ...ellipsePoints(chart.at(y, x), a, b, scene.value("ellipseTheta") || 0)), isClosed: true },
      ...KNOWN.slice(0, scene.dials.sights).map(([, at]) => chart.line("measured", at, [y, x])),
      ...KNOWN.flatMap(([name, at]) => [chart.dot(at, "fixed"), chart.name(name, at, [0, at[1] > 0 ? -16 : 16])]),
      chart.dot([y, x]),
      chart.name("T", [y, x], [-12, -13]),
    ]),
    handles: [{ dial: "offset", at: chart.at(y, x), valueAt: (to) => chart.valuesAt(to)[1] }],
  };
}

function majorAxes(after: Scene, before: Scene): Params {
  return { before: before.length(before.value("ellipseA")), after: after.length(after.value("ellipseA")) };
}

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: {
    offset: { label: TEXT.offset, range: [20, 130], step: 1, initial: 60, unit: " m" },
    sights: { label: TEXT.sights, range: [2, 3], step: 1, initial: 2, unit: "" },
    spread: { label: TEXT.spread, range: [2, 8], step: 0.5, initial: 6, unit: " mm" },
  },
  problem: ({ offset, sights, spread }) => {
    const sighted = KNOWN.slice(0, sights);
    return {
      format: FORMAT,
      method: "parametric",
      constants: sighted.flatMap(([name, [y, x]]) => [
        { name: `y_${name}`, value: `${y} m` },
        { name: `x_${name}`, value: `${x} m` },
      ]),
      observations: sighted.map(([name, [y, x]]) => ({
        name: `d_${name}`,
        value: `${Math.hypot(EASTING - y, offset - x).toFixed(4)} m`,
        sigma: `${spread} mm`,
      })),
      unknowns: [
        { name: "y_T", approx: `${EASTING} m`, unit: "m" },
        { name: "x_T", approx: `${offset} m`, unit: "m" },
      ],
      equations: sighted.map(([name]) => `d_${name} = sqrt((y_T - y_${name})^2 + (x_T - x_${name})^2)`),
      points: [{ name: "T", y: "y_T", x: "x_T" }],
    };
  },
  plate,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "a", value: scene.length(scene.value("ellipseA")) },
    { symbol: "b", value: scene.length(scene.value("ellipseB")) },
    { symbol: "r", value: scene.shown("r") },
  ],
  steps: () => [
    {
      title: TEXT.kinds,
      blocks: [
        say(TEXT.equations),
        derivation(
          tex`\Delta\hat{h}_{ij} = H_j - H_i`,
          tex`\hat{d}_{ij} = \sqrt{(y_j - y_i)^2 + (x_j - x_i)^2}`,
          tex`\hat{r}_{ij} = \nu_i^j - o_i, \quad \tan\nu_i^j = \frac{y_j - y_i}{x_j - x_i}`,
        ),
        say(TEXT.linearised),
        derivation(
          tex`\delta d = \sin\nu\;\delta y_j + \cos\nu\;\delta x_j`,
          tex`\delta r = \frac{\cos\nu}{d}\,\delta y_j - \frac{\sin\nu}{d}\,\delta x_j`,
        ),
        say(TEXT.geometry),
      ],
    },
    { title: TEXT.datum, blocks: [say(TEXT.floating), say(TEXT.fixing)] },
    {
      title: TEXT.planning,
      blocks: [say(TEXT.design), derivation(tex`#\Sigma_{\Delta\Delta} = \sigma_0^2\,(#B^T#P#B)^{-1}`), say(TEXT.plan)],
    },
  ],
  questions: [
    {
      question: TEXT.askFlat,
      options: [TEXT.along, TEXT.across],
      right: TEXT.across,
      from: { offset: 100 },
      to: { offset: 20 },
      explanation: TEXT.whyFlat,
      quotes: majorAxes,
    },
    {
      question: TEXT.askThird,
      options: [TEXT.finer, TEXT.another],
      right: TEXT.another,
      from: { offset: 20 },
      to: { sights: 3 },
      explanation: TEXT.whyThird,
      quotes: majorAxes,
    },
  ],
};

export default chapter;
