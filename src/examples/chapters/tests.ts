import type { Printed } from "../../core/measure/print";
import { suspectsOf } from "../../core/methods/tests";
import { FORMAT } from "../../core/problem/problem";
import type { QuantityId } from "../../core/worksheet/catalogue";
import type { Block } from "../../sheet/block";
import type { Point } from "../../sheet/drawing/drawing";
import { say, sayAll } from "../../sheet/outlines/blocks";
import { CHAPTER } from "../../text/chapters/common";
import { ON_TESTS as TEXT } from "../../text/chapters/tests";
import { type Phrase, phrase } from "../../text/message";
import { TESTS } from "../../text/steps/tests";
import type { Chapter, Scene } from "./chapter";
import { type AxisRange, bell, type ChartMark, createChart, sampled } from "./chart";
import { derivation, inUnit, maths, recipeStep, tex } from "./parts";

/** The readings' random errors and their σ, in millimetres. */
const ERRORS = [0.8, -1.9, 0, -1.0, 3.3, -1.2];
const SIGMA = 2;
const BLUNDERED = 2;
const NAMES = ERRORS.map((_, index) => `d_${index + 1}`);
const [LOWEST, HIGHEST] = [-5.8, 3.6];
/** The normal curve lies on its side, to the right of the bars. */
const [FOOT, PEAK, TAIL] = [ERRORS.length + 0.2, 2.3, 3.6];

function marks(scene: Scene): ChartMark[] {
  const chart = createChart([0, FOOT + PEAK], [LOWEST, HIGHEST], scene.notation, [30, 26, 10, 24]);
  const { flagged } = suspectsOf(scene.worksheet);
  const [limit, statistics] = [scene.value("wCritical"), scene.values("w")];
  const under = (span: AxisRange): Point[] => [
    [FOOT, span[0]],
    ...sampled(span, (w) => [FOOT + PEAK * bell(w), w]),
    [FOOT, span[1]],
  ];
  const toneOf = (row: number): "failed" | "measured" => (flagged.includes(row) ? "failed" : "measured");
  const blunderPerUnit = -SIGMA / Math.sqrt(scene.value("redundancy", BLUNDERED));
  return [
    ...chart.up(["w", 2, ""], false),
    chart.box("found", "wash", [0, FOOT], [-limit, limit]),
    chart.path("found", "block", ...under([-limit, limit])),
    ...[1, -1].flatMap((side) => [
      chart.path("failed", "block", ...under([side * limit, side * TAIL])),
      chart.path("found", "dashed", [0, side * limit], [FOOT, side * limit]),
      chart.name("failed", "\\alpha/2", [FOOT + PEAK * bell(limit), side * limit], [20, -side * 12]),
    ]),
    ...statistics.flatMap((w, row) => [
      chart.box(toneOf(row), "block", [row + 0.22, row + 0.78], [0, w]),
      chart.name(toneOf(row), NAMES[row], [row + 0.5, LOWEST], [0, 11]),
    ]),
    chart.path("plain", "thin", [0, 0], [FOOT, 0]),
    chart.path("plain", "thin", [0, LOWEST], [FOOT, LOWEST]),
    chart.knob(toneOf(BLUNDERED), [BLUNDERED + 0.5, statistics[BLUNDERED]], ([, w]) => ({
      blunder: scene.sliders.blunder + (w - statistics[BLUNDERED]) * blunderPerUnit,
    })),
  ];
}

function globalVerdict(scene: Scene): Phrase {
  const ratio = scene.value("varianceRatio");
  if (ratio > scene.value("globalUpper")) return phrase(TESTS.tooLarge);
  return phrase(ratio < scene.value("globalLower") ? TESTS.tooSmall : TESTS.passes);
}

function example(scene: Scene): Block[] {
  const twoDecimals = (id: QuantityId, row?: number): Printed => scene.fixed(scene.value(id, row), 2);
  const inMm2 = (id: QuantityId): Printed => inUnit(scene, scene.value(id), "mm^2", 2);
  const failed = suspectsOf(scene.worksheet).flagged.map((row) => scene.label("l", row));
  const residual = inUnit(scene, scene.value("v", BLUNDERED), "mm", 2);
  return [
    say(TEXT.story, { mean: inUnit(scene, scene.value("x"), "m", 5) }),
    { kind: "table", ids: ["l", "v"] },
    say(TEXT.global),
    derivation(
      tex`\hat{\sigma}_0^2 = \frac{#v^T#P#v}{r} = \frac{${inMm2("vPv")}}{5} = ${inMm2("sigma0HatSq")}`,
      tex`T = \frac{\hat{\sigma}_0^2}{\sigma_0^2} = \frac{${inMm2("sigma0HatSq")}}{${inMm2("sigma0Sq")}} = ${twoDecimals("varianceRatio")}`,
    ),
    sayAll(
      phrase(TEXT.bounds, {
        level: { tex: tex`${scene.number(scene.sliders.level)}\,\%` },
        lower: twoDecimals("globalLower"),
        upper: twoDecimals("globalUpper"),
      }),
      globalVerdict(scene),
    ),
    say(TEXT.each),
    derivation(
      tex`w_3 = \frac{v_3}{\sigma_0 \sqrt{q_{vv}}} = \frac{${residual}}{2\,\mathrm{mm} \cdot \sqrt{5/6}} = ${twoDecimals("w", BLUNDERED)}`,
    ),
    sayAll(
      phrase(TEXT.critical, { limit: twoDecimals("wCritical") }),
      failed.length > 0 ? phrase(TEXT.failed, { names: failed }) : phrase(TESTS.clean),
    ),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
    blunder: { label: TEXT.blunder, range: [0, 12], step: 0.1, initial: 7, unit: " mm" },
    level: { label: TEXT.level, range: [0.5, 20], step: 0.5, initial: 5, unit: " %" },
  },
  problem: ({ blunder, level }) => ({
    format: FORMAT,
    method: "parametric",
    observations: ERRORS.map((error, row) => ({
      name: NAMES[row],
      value: `${(50 + (error + (row === BLUNDERED ? blunder : 0)) / 1000).toFixed(4)} m`,
      sigma: `${SIGMA} mm`,
    })),
    unknowns: [{ name: "D", approx: "d_1", unit: "m" }],
    equations: NAMES.map((name) => `${name} = D`),
    alpha: level / 100,
  }),
  marks,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "w_3", value: scene.fixed(scene.value("w", BLUNDERED), 2) },
    ...(["wCritical", "varianceRatio", "globalUpper"] as const).map((id) => ({
      symbol: scene.worksheet.quantity(id).symbol,
      value: scene.fixed(scene.value(id), 2),
    })),
  ],
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    recipeStep("tests", scene.notation),
    { title: TEXT.then, blocks: [say(TEXT.causes), say(TEXT.repair)] },
    {
      title: TEXT.why,
      blocks: [
        say(TEXT.share),
        maths(tex`\Delta v_i = -r_i\,\nabla_i`, tex`r_i = (#Q_{vv}#P)_{ii}`),
        say(TEXT.standardise),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askSmall,
      options: [TEXT.caught, TEXT.missed],
      right: TEXT.missed,
      from: { blunder: 0 },
      to: { blunder: 3 },
      explanation: TEXT.whySmall,
      quotes: (after) => ({
        statistic: after.fixed(after.value("w", BLUNDERED), 2),
        limit: after.fixed(after.value("wCritical"), 2),
      }),
    },
    {
      question: TEXT.askLarge,
      options: [TEXT.onlyThird, TEXT.othersToo],
      right: TEXT.othersToo,
      from: { blunder: 3 },
      to: { blunder: 12 },
      explanation: TEXT.whyLarge,
      quotes: (after) => ({ statistic: after.fixed(after.value("w", 1), 2) }),
    },
    {
      question: TEXT.askLevel,
      options: [TEXT.wider, TEXT.falseAlarm],
      right: TEXT.falseAlarm,
      from: { blunder: 0 },
      to: { level: 15 },
      explanation: TEXT.whyLevel,
      quotes: (after) => ({ limit: after.fixed(after.value("wCritical"), 2) }),
    },
  ],
};

export default chapter;
