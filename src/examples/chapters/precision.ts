import { range } from "../../core/lists";
import type { Printed } from "../../core/measure/print";
import { FORMAT, type Problem } from "../../core/problem/problem";
import { remember } from "../../core/remember";
import { entry } from "../../core/worksheet/quantity";
import type { Block } from "../../sheet/block";
import { say } from "../../sheet/outlines/blocks";
import { solveTask } from "../../sheet/task";
import { CHAPTER } from "../../text/chapters/common";
import { ON_PRECISION as TEXT } from "../../text/chapters/precision";
import type { Chapter, Scene } from "./chapter";
import type { SliderValues } from "./chart";
import { type ChartMark, createChart } from "./chart";
import { derivation, inUnit, maths, MILLIMETRE, numbered, recipeStep, tex } from "./parts";

const MOST_READINGS = 16;
const HALF_BAR = 0.38;

/** The values do not matter: cofactors come from the geometry and the weights alone. */
function problem({ readings, spread }: SliderValues): Problem {
  const names = range(readings).map((index) => `d_${index + 1}`);
  return {
    format: FORMAT,
    method: "parametric",
    observations: names.map((name) => ({ name, value: "32.51 m", sigma: `${spread} mm` })),
    unknowns: [{ name: "D", approx: "d_1", unit: "m" }],
    equations: names.map((name) => `${name} = D`),
  };
}

/** The cofactors of an adjusted reading and of its residual, for a number of readings. */
const sharesOf = remember(MOST_READINGS, (readings): [number, number] => {
  const { worksheet } = solveTask({ problem: problem({ readings: Number(readings), spread: 1 }) }).solution;
  return [worksheet.value(entry("QLHat")), worksheet.value(entry("QV"))];
});

function marks(scene: Scene): ChartMark[] {
  const chart = createChart([0.3, MOST_READINGS + 0.7], [0, 1], scene.notation);
  const { readings } = scene.sliders;
  const bar = (look: "wash" | "block", count: number, kept: number, lost: number): ChartMark[] => [
    chart.box("found", look, [count - HALF_BAR, count + HALF_BAR], [0, kept]),
    chart.box("measured", look, [count - HALF_BAR, count + HALF_BAR], [kept, kept + lost]),
  ];
  const [kept, lost] = sharesOf(String(readings));
  return [
    ...chart.across(["n", 4, ""], false),
    ...chart.up(["q", 0.25, ""]),
    ...range(MOST_READINGS).flatMap((index) => bar("wash", index + 1, ...sharesOf(String(index + 1)))),
    ...bar("block", readings, kept, lost),
    chart.name("found", tex`q_{\hat{l}\hat{l}}`, [MOST_READINGS + 0.7, 0.13], [17, 0]),
    chart.name("measured", "q_{vv}", [MOST_READINGS + 0.7, 0.6], [17, 0]),
    chart.knob("found", [readings, kept], ([count]) => ({ readings: count })),
  ];
}

function deviation(scene: Scene, id: "stdLHat" | "stdV"): Printed {
  return inUnit(scene, scene.value(id), "mm");
}

const ADJUSTED = tex`\hat{#l} = #l + #v`;
const ESTIMATE = tex`\hat{\sigma}_0^2 = \frac{#v^T#P#v}{n - n_0} = \frac{#v^T#P#v}{r}`;

function example(scene: Scene): Block[] {
  const spread = inUnit(scene, scene.sliders.spread * MILLIMETRE, "mm", 0);
  const [adjusted, residual] = [scene.value("QLHat"), scene.value("QV")].map((cofactor) => scene.fixed(cofactor, 4));
  return [
    say(TEXT.story, { count: scene.sliders.readings, spread }),
    say(TEXT.normal),
    maths(
      tex`#N = #B^T#P#B = n = ${scene.number(scene.value("N"))}`,
      tex`q_{DD} = #N^{-1} = ${scene.fixed(scene.value("QDelta"), 4)}`,
    ),
    say(TEXT.residual),
    maths(tex`q_{\hat{l}\hat{l}} = ${adjusted}`, tex`q_{vv} = 1 - ${adjusted} = ${residual}`),
    say(TEXT.deviations),
    derivation(
      tex`\sigma_D = \sqrt{(${spread})^2 \cdot ${adjusted}} = ${deviation(scene, "stdLHat")}`,
      tex`\sigma_v = \sqrt{(${spread})^2 \cdot ${residual}} = ${deviation(scene, "stdV")}`,
    ),
  ];
}

const chapter: Chapter = {
  lede: TEXT.lede,
  sliders: {
    readings: { label: TEXT.readings, range: [1, MOST_READINGS], step: 1, initial: 4, unit: "" },
    spread: { label: TEXT.spread, range: [5, 40], step: 1, initial: 20, unit: " mm" },
  },
  problem,
  marks,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: tex`q_{\hat{l}\hat{l}}`, value: scene.fixed(scene.value("QLHat"), 4) },
    { symbol: "q_{vv}", value: scene.fixed(scene.value("QV"), 4) },
    { symbol: tex`\sigma_D`, value: deviation(scene, "stdLHat") },
    { symbol: tex`\sigma_v`, value: deviation(scene, "stdV") },
  ],
  steps: (scene) => [
    { title: CHAPTER.example, blocks: example(scene) },
    recipeStep("precision", scene.notation),
    {
      title: TEXT.parametric,
      blocks: [
        say(TEXT.model),
        numbered("1", tex`#v + #B#\Delta = #f = #d - #l`),
        numbered("2", tex`#\Delta = #N^{-1}#B^T#P#f`, tex`#v = #f - #B#\Delta`, ADJUSTED),
        say(TEXT.derivation),
        derivation(tex`#Q_{\Delta\Delta} = (#N^{-1}#B^T#P)\,#Q\,(#P#B#N^{-1}) = #N^{-1}#N#N^{-1}`),
        say(TEXT.cofactors),
        numbered(
          "3",
          tex`#Q_{\Delta\Delta} = #N^{-1}`,
          tex`#Q_{vv} = #Q - #B#Q_{\Delta\Delta}#B^T`,
          tex`#Q_{\hat{l}\hat{l}} = #Q - #Q_{vv}`,
        ),
        say(TEXT.estimate),
        numbered("4", ESTIMATE),
        say(TEXT.which),
        numbered("5", tex`#\Sigma_{ii} = \sigma^2\,#Q_{ii}`, tex`i \in \{\Delta,\ v,\ \hat{l}\}`),
      ],
    },
    {
      title: TEXT.condition,
      blocks: [
        say(TEXT.conditionModel),
        numbered("6", tex`#A#v = #f = #d - #A#l`),
        numbered("7", tex`#v = #Q#A^T#P_e#f`, ADJUSTED),
        numbered("8", tex`#Q_{vv} = #Q#A^T#P_e#A#Q`, tex`#Q_{\hat{l}\hat{l}} = #Q - #Q_{vv}`),
        numbered("9", ESTIMATE),
        say(TEXT.further),
        numbered("10", tex`#y = #F(\hat{#l})`),
        numbered("11", tex`#J = \frac{\partial #F}{\partial \hat{#l}}`),
        numbered("12", tex`#\Sigma_{yy} = #J\,#\Sigma_{\hat{l}\hat{l}}\,#J^T`),
      ],
    },
    {
      title: TEXT.gain,
      blocks: [
        say(TEXT.split),
        numbered("13", tex`#Q = #Q_{\hat{l}\hat{l}} + #Q_{vv}`),
        say(TEXT.better),
        numbered(
          "14",
          tex`\sigma_{l_i}^2 = \sigma_{\hat{l}_i}^2 + \sigma_{v_i}^2`,
          tex`\sigma_{\hat{l}_i} < \sigma_{l_i}`,
          tex`\sigma_{v_i} < \sigma_{l_i}`,
        ),
        say(TEXT.limit),
        numbered(
          "15",
          tex`#\Sigma_{\Delta\Delta} \to #0`,
          tex`#\Sigma_{\hat{l}\hat{l}} \to #0`,
          tex`#\Sigma_{vv} \to #\Sigma`,
        ),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askSingle,
      options: [TEXT.none, TEXT.half, TEXT.all],
      right: TEXT.none,
      from: {},
      to: { readings: 1 },
      explanation: TEXT.whySingle,
    },
    {
      question: TEXT.askHalve,
      options: [TEXT.eight, TEXT.twelve, TEXT.sixteen],
      right: TEXT.sixteen,
      from: {},
      to: { readings: 16 },
      explanation: TEXT.whyHalve,
      quotes: (after) => ({ cofactor: after.number(after.value("QLHat")) }),
    },
    {
      question: TEXT.askResiduals,
      options: [TEXT.shrinks, TEXT.grows],
      right: TEXT.grows,
      from: { readings: 2 },
      to: { readings: 16 },
      explanation: TEXT.whyResiduals,
      quotes: (after, before) => ({
        before: deviation(before, "stdV"),
        after: deviation(after, "stdV"),
      }),
    },
  ],
};

export default chapter;
