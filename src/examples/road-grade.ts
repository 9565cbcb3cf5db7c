import { range } from "../core/lists";
import { line, point } from "../sheet/drawing/figure";
import { ROAD_GRADE as TEXT } from "../text/examples/road-grade";
import { phrase } from "../text/message";
import { merged } from "./drawn";
import type { Example } from "./example";
import { GRADE_REASONING } from "./reasoning/road-grade";
import { constant } from "./rows";
import { equallyPrecise, tableOf, tableTask } from "./tabled";

const HEIGHTS = ["12.31", "12.83", "13.29", "13.82", "14.30"];
const SPACING = 20;
const LABELS = [...range(HEIGHTS.length).map((index) => String(index + 1)), "P"];
/** A road rises too gently to be seen at one scale, so the sketch enlarges its heights this many times. */
const HEIGHTS_ENLARGED = 15;

const example: Example = {
  id: "road-grade",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["parametric"],
  rows: () => [
    ...HEIGHTS.flatMap((height, i) => [
      constant(`x_${i + 1}`, String(SPACING * i)),
      equallyPrecise(`h_${i + 1}`, height),
    ]),
    constant("x_P", "120"),
  ],
  problem: (data) => ({
    format: data.format,
    method: "parametric",
    table: tableOf(
      data,
      [
        { name: "x", role: "exact", unit: "m" },
        { name: "h", role: "observed", unit: "m" },
      ],
      LABELS,
    ),
    unknowns: [{ name: "a" }, { name: "b" }],
    equations: ["h = a + b*x"],
  }),
  expand: tableTask,
  layout: { inSixSteps: true },
  reasoning: () => GRADE_REASONING,
  statement: () => [phrase(TEXT.statement)],
  figure: ({ model: { constants, observations }, worksheet }) => {
    const [a, b] = worksheet.get("x").data;
    const places = constants.map(({ value }) => value);
    const at = (x: number, h = a + b * x): { y: number; x: number } => ({ y: x, x: HEIGHTS_ENLARGED * h });
    const points = LABELS.map((label, i) => {
      const measured = observations.find(({ name }) => name === `h_${label}`);
      return point(label, at(places[i], measured?.value), { observations: measured ? [measured.name] : [] });
    });
    return {
      description: phrase(TEXT.figure),
      isSketch: true,
      marks: [line("known", at(Math.min(...places)), at(Math.max(...places))), ...points],
    };
  },
  variant: (random) => {
    const [a, b] = [random.uniform(10, 40), random.uniform(0.015, 0.04)];
    return merged([
      ...HEIGHTS.map((_, i) => ({ [`h_${i + 1}`]: (a + b * SPACING * i + 0.015 * random.normal()).toFixed(2) })),
      { x_P: random.pick(["110", "120", "130", "140"]) },
    ]);
  },
};

export default example;
