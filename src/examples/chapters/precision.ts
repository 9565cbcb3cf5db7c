import { range } from "../../core/lists";
import { FORMAT, type Problem } from "../../core/problem/problem";
import { remember } from "../../core/remember";
import { entry } from "../../core/worksheet/quantity";
import type { Path, Stroke } from "../../sheet/drawing/drawing";
import { say } from "../../sheet/outlines/blocks";
import { solveTask } from "../../sheet/task";
import { ON_PRECISION as TEXT } from "../../text/chapters/precision";
import { REPEATED } from "../../text/examples/repeated-distance";
import type { Chapter, Dials, Plate, Scene } from "./chapter";
import { board, derivation, numbered, tex } from "./parts";

const MOST_READINGS = 16;
const HALF_BAR = 0.38;

/** The values do not matter: cofactors come from the geometry and the weights alone. */
function problem({ readings, spread }: Dials): Problem {
  const names = range(readings).map((index) => `d_${index + 1}`);
  return {
    format: FORMAT,
    method: "parametric",
    observations: names.map((name) => ({ name, value: "32.51 m", sigma: `${spread} mm` })),
    unknowns: [{ name: "D", approx: "d_1", unit: "m" }],
    equations: names.map((name) => `${name} = D`),
  };
}

const keptShare = remember(MOST_READINGS, (readings) =>
  solveTask({ problem: problem({ readings: Number(readings), spread: 1 }) }).solution.worksheet.value(entry("QLHat")),
);

function plate(scene: Scene): Plate {
  const chart = board([0.4, MOST_READINGS + 0.6], [0, 1], scene.notation);
  const { readings } = scene.dials;
  const part = (stroke: Stroke, count: number, from: number, to: number): Path =>
    chart.region(
      stroke,
      [count - HALF_BAR, from],
      [count - HALF_BAR, to],
      [count + HALF_BAR, to],
      [count + HALF_BAR, from],
    );
  const kept = scene.value("QLHat");
  const beside = readings > MOST_READINGS - 3 ? -24 : 24;
  return {
    ...chart.drawing([
      ...range(MOST_READINGS).map((index) => part("area", index + 1, 0, keptShare(String(index + 1)))),
      chart.line("guide", [0.4, 1], [MOST_READINGS + 0.6, 1]),
      part("bar", readings, 0, kept),
      part("ellipse", readings, kept, kept + scene.value("QV")),
      { ...chart.name("q", [readings, kept / 2], [beside, -4]), subscript: "l̂l̂" },
      ...(readings > 1 ? [{ ...chart.name("q", [readings, (1 + kept) / 2], [beside, 0]), subscript: "vv" }] : []),
      ...chart.ticks("x"),
      ...chart.ticks("y"),
      ...chart.axisNames("n", "q"),
    ]),
    handles: [{ dial: "readings", at: chart.at(readings, kept), valueAt: (to) => chart.valuesAt(to)[0] }],
  };
}

const ADJUSTED = tex`\hat{#l} = #l + #v`;
const ESTIMATE = tex`\hat{\sigma}_0^2 = \frac{#v^T#P#v}{n - n_0} = \frac{#v^T#P#v}{r}`;

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: {
    readings: { label: TEXT.readings, range: [1, MOST_READINGS], step: 1, initial: 4, unit: "" },
    spread: { label: TEXT.spread, range: [5, 40], step: 1, initial: 20, unit: " mm" },
  },
  problem,
  plate,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: tex`q_{\hat{l}\hat{l}}`, value: scene.number(scene.value("QLHat")) },
    { symbol: "q_{vv}", value: scene.number(scene.value("QV")) },
    { symbol: tex`\sigma_D = \sigma_{\hat{l}}`, value: scene.length(scene.value("stdLHat")) },
    { symbol: tex`\sigma_v`, value: scene.length(scene.value("stdV")) },
  ],
  steps: () => [
    { title: TEXT.plan, blocks: [say(TEXT.sixSteps)] },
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
        say(TEXT.scale),
        numbered("4", ESTIMATE),
        say(TEXT.which),
        numbered("5", tex`#\Sigma_{ii} = \sigma^2\,#Q_{ii}`, tex`i \in \{\Delta,\ v,\ \hat{l}\}`),
      ],
    },
    {
      title: TEXT.condition,
      blocks: [
        say(TEXT.conditionModel),
        { ...numbered("6", tex`#A#v = #f = #d - #A#l`), note: REPEATED.misclosure },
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
        { ...say(TEXT.split), note: REPEATED.converged },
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
        before: before.length(before.value("stdV")),
        after: after.length(after.value("stdV")),
      }),
    },
  ],
};

export default chapter;
