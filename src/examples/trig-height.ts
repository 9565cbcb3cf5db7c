import { DEGREE } from "../core/measure/angle";
import { bearingBetween, distanceBetween, polar } from "../core/measure/plane";
import { angle, line, measured, point } from "../sheet/drawing/figure";
import { solvedValue } from "../sheet/drawing/solved";
import { TRIG_HEIGHT as TEXT } from "../text/examples/trig-height";
import { phrase } from "../text/message";
import { ORIGIN, sexagesimal } from "./drawn";
import type { Example } from "./example";
import { HEIGHT_REASONING } from "./reasoning/trig-height";
import { distance, INTERIOR, measuredAngle, precision, withEmptySigma } from "./rows";

const example: Example = {
  id: "trig-height-design",
  title: TEXT.title,
  summary: TEXT.summary,
  methods: ["design"],
  rows: () => [
    ...[
      distance("s", "120.0", "", "mm"),
      measuredAngle("z", "84°30′", "", "″", INTERIOR),
      distance("i", "1.55", "2", "mm"),
    ].map((row) => withEmptySigma(row, "optional")),
    {
      section: "target",
      name: "h",
      tex: "\\sigma_h",
      fields: [{ ...precision("h", "5", "mm"), key: "target", part: "value" }],
    },
  ],
  problem: (data) => ({ ...data, method: "design", results: [{ name: "h", formula: "s*cos(z) + i", unit: "m" }] }),
  reasoning: () => HEIGHT_REASONING,
  statement: (givens) => [phrase(TEXT.statement, givens)],
  figure: (solution) => {
    const [s, z, i] = ["s", "z", "i"].map((name) => solvedValue(solution, name));
    const telescope = { y: 0, x: i };
    const target = polar(telescope, z, s);
    const [zenith, foot] = [
      { y: 0, x: i + s / 3 },
      { y: target.y, x: 0 },
    ];
    return {
      description: phrase(TEXT.figure),
      marks: [
        line("guide", telescope, zenith),
        line("guide", ORIGIN, foot),
        line("known", foot, target),
        measured("s", telescope, target, { labelSide: "left" }),
        measured("i", ORIGIN, telescope),
        angle("z", telescope, zenith, target),
        point("A", ORIGIN, { isFixed: true }),
        point("B", target, { isDraggable: true }),
      ],
    };
  },
  variant: (random) => ({
    s: random.uniform(60, 250).toFixed(1),
    z: sexagesimal(random.uniform(68, 86) * DEGREE, 60),
    i: random.uniform(1.4, 1.75).toFixed(2),
    "i.sigma": random.pick(["1", "1.5", "2"]),
    target: random.pick(["4", "5", "6", "8", "10"]),
  }),
  drag: (_, to, solution) => {
    const [telescope, target] = [
      { y: 0, x: solvedValue(solution, "i") },
      { y: Math.max(1, to.y), x: to.x },
    ];
    return { s: distanceBetween(telescope, target).toFixed(1), z: sexagesimal(bearingBetween(telescope, target), 60) };
  },
};

export default example;
