import { lineariserAt } from "../../core/methods/linearise";
import { FORMAT } from "../../core/problem/problem";
import { say } from "../../sheet/outlines/blocks";
import { ON_PROPAGATION as TEXT } from "../../text/chapters/propagation";
import type { Params } from "../../text/message";
import type { Chapter, Plate, Scene } from "./chapter";
import { board, derivation, maths, tex } from "./parts";

const [WIDEST, HIGHEST] = [10.5, 110];
/** How far the tangent is drawn each way, in metres. */
const REACH = 2.4;

function plate(scene: Scene): Plate {
  const { model, notation } = scene;
  const chart = board([0, WIDEST], [0, HIGHEST], notation);
  const [x, y, slope, sigma] = [scene.value("l"), scene.value("y"), scene.value("J"), scene.dials.spread];
  const area = (side: number): number =>
    lineariserAt(model, { l: Float64Array.of(side), x: new Float64Array() }).derived(model.results[0]).value;
  const tangent = (side: number): number => y + slope * (side - x);
  const [low, high] = [x - sigma, x + sigma];
  return {
    ...chart.drawing([
      chart.region("bar", [low, 0], [low, tangent(low)], [high, tangent(high)], [high, 0]),
      chart.region("ellipse", [0, tangent(low)], [low, tangent(low)], [high, tangent(high)], [0, tangent(high)]),
      chart.line("guide", [x, 0], [x, y], [0, y]),
      chart.curve("curve", area, [0, Math.sqrt(HIGHEST)]),
      chart.curve("second", tangent, [Math.max(x - y / slope, x - REACH), x + REACH]),
      chart.dot([x, y]),
      chart.name("sigma_x", [high, 0], [13, -11]),
      chart.name("sigma_y", [0, tangent(high)], [16, -11]),
      ...chart.ticks("x", " m"),
      ...chart.ticks("y", " m²"),
      ...chart.axisNames("x", "y"),
    ]),
    handles: [{ dial: "side", at: chart.at(x, y), valueAt: (to) => chart.valuesAt(to)[0] }],
  };
}

function spreads(after: Scene, before: Scene): Params {
  return { before: before.shown("stdY"), after: after.shown("stdY") };
}

const GROWTH = [TEXT.stays, TEXT.doubles, TEXT.quadruples];

const chapter: Chapter = {
  lede: TEXT.lede,
  dials: {
    side: { label: TEXT.side, range: [3, 8], step: 0.1, initial: 6, unit: " m" },
    spread: { label: TEXT.spread, range: [0.1, 1.5], step: 0.1, initial: 0.8, unit: " m" },
  },
  problem: ({ side, spread }) => ({
    format: FORMAT,
    method: "propagation",
    observations: [{ name: "x", value: `${side} m`, sigma: `${spread} m` }],
    results: [{ name: "y", formula: "x^2", unit: "m^2" }],
  }),
  plate,
  caption: TEXT.caption,
  readings: (scene) => [
    { symbol: "y", value: scene.shown("y") },
    { symbol: "dy/dx", value: scene.shown("J") },
    { symbol: "\\sigma_y", value: scene.shown("stdY") },
  ],
  steps: (scene) => [
    {
      title: TEXT.one,
      blocks: [
        say(TEXT.tangent),
        derivation(tex`\Delta y \approx \frac{dy}{dx}\,\Delta x`),
        say(TEXT.unknownError),
        maths(
          tex`\sigma_y^2 = E(\Delta y^2) = \left(\frac{dy}{dx}\right)^2 \sigma_x^2`,
          tex`\sigma_y = \left|\frac{dy}{dx}\right| \sigma_x`,
        ),
        say(TEXT.live, {
          slope: scene.shown("J"),
          spread: `${scene.number(scene.dials.spread).text} m`,
          result: scene.shown("stdY"),
        }),
      ],
    },
    {
      title: TEXT.two,
      blocks: [
        say(TEXT.sum),
        derivation(
          tex`\Delta y = j_1\,\Delta x_1 + j_2\,\Delta x_2, \quad j_i = \frac{\partial y}{\partial x_i}`,
          tex`\sigma_y^2 = j_1^2\,\sigma_1^2 + j_2^2\,\sigma_2^2 + 2\,j_1 j_2\,\sigma_{12}`,
        ),
        say(TEXT.pythagoras),
      ],
    },
    {
      title: TEXT.law,
      blocks: [
        say(TEXT.jacobian),
        derivation(
          tex`\Delta#y = #J\,\Delta#x`,
          tex`#\Sigma_{yy} = E(#J\,\Delta#x\,\Delta#x^T #J^T) = #J\,#\Sigma_{xx}\,#J^T`,
        ),
        say(TEXT.correlated),
        say(TEXT.traps),
      ],
    },
  ],
  questions: [
    {
      question: TEXT.askSide,
      options: GROWTH,
      right: TEXT.doubles,
      from: { side: 4 },
      to: { side: 8 },
      explanation: TEXT.whySide,
      quotes: spreads,
    },
    {
      question: TEXT.askSpread,
      options: GROWTH,
      right: TEXT.quadruples,
      from: { spread: 0.5 },
      to: { spread: 1 },
      explanation: TEXT.whySpread,
      quotes: spreads,
    },
    {
      question: TEXT.askLimit,
      options: [TEXT.smallSide, TEXT.largeSide],
      right: TEXT.smallSide,
      from: { side: 8, spread: 0.2 },
      to: { side: 3, spread: 1.5 },
      explanation: TEXT.whyLimit,
    },
  ],
};

export default chapter;
