import { suspectsOf } from "../../core/methods/tests";
import { FORMAT } from "../../core/problem/problem";
import { say } from "../../sheet/outlines/blocks";
import { ON_TESTS as TEXT } from "../../text/chapters/tests";
import type { Chapter, Plate, Scene } from "./chapter";
import { board, derivation, maths, tex } from "./parts";

/** The readings' random errors, in millimetres. */
const ERRORS = [0.8, -1.9, 0, -1.0, 3.3, -1.2];
const BLUNDERED = 2;
const [LOWEST, HIGHEST] = [-7, 4];
const NAMES = ERRORS.map((_, index) => `d_${index + 1}`);

function plate(scene: Scene): Plate {
  const count = ERRORS.length;
  const chart = board([0, count], [LOWEST, HIGHEST], scene.notation);
  const { flagged } = suspectsOf(scene.worksheet);
  const limit = scene.value("wCritical");
  return chart.drawing([
    chart.region("area", [0, -limit], [count, -limit], [count, limit], [0, limit]),
    ...[limit, -limit].map((level) => chart.line("guide", [0, level], [count, level])),
    ...scene.values("w").map((w, row) => chart.bar(flagged.includes(row) ? "tail" : "bar", row + 0.2, row + 0.8, w)),
    chart.line("axis", [0, 0], [count, 0]),
    ...NAMES.map((name, row) => chart.name(name, [row + 0.5, LOWEST], [0, 10])),
    chart.name("w_max", [count, limit], [-8, -12]),
    ...chart.ticks("y"),
    chart.name("w", [0, HIGHEST], [0, -12]),
  ]);
}

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: {
    blunder: { label: TEXT.blunder, range: [0, 14], step: 0.1, initial: 1, unit: " mm" },
    level: { label: TEXT.level, range: [0.5, 20], step: 0.5, initial: 5, unit: " %" },
  },
  problem: ({ blunder, level }) => ({
    format: FORMAT,
    method: "parametric",
    observations: ERRORS.map((error, row) => ({
      name: NAMES[row],
      value: `${(50 + (error + (row === BLUNDERED ? blunder : 0)) / 1000).toFixed(4)} m`,
      sigma: "2 mm",
    })),
    unknowns: [{ name: "D", approx: "d_1", unit: "m" }],
    equations: NAMES.map((name) => `${name} = D`),
    alpha: level / 100,
  }),
  plate,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "w_3", value: scene.fixed(scene.value("w", BLUNDERED), 2) },
    ...(["wCritical", "varianceRatio", "globalUpper"] as const).map((id) => ({
      symbol: scene.worksheet.quantity(id).symbol,
      value: scene.fixed(scene.value(id), 2),
    })),
  ],
  steps: () => [
    {
      title: TEXT.whether,
      blocks: [
        say(TEXT.global),
        derivation(
          tex`\frac{\chi^2_{\alpha/2,\,r}}{r} < T = \frac{\hat{\sigma}_0^2}{\sigma_0^2} < \frac{\chi^2_{1-\alpha/2,\,r}}{r}`,
        ),
        say(TEXT.alpha),
      ],
    },
    {
      title: TEXT.where,
      blocks: [
        say(TEXT.share),
        maths(tex`\Delta#v = -#Q_{vv}#P\,\Delta#l`, tex`\Delta v_i = -r_i\,\nabla_i`, tex`r_i = (#Q_{vv}#P)_{ii}`),
        say(TEXT.standardise),
        maths(tex`w_i = \frac{v_i}{\sigma_0 \sqrt{q_{v_i v_i}}}`, tex`|w_i| < N_{1-\alpha/2}`),
        say(TEXT.tau),
      ],
    },
    { title: TEXT.then, blocks: [say(TEXT.repair)] },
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
