import { polar } from "../../core/measure/plane";
import { type Printed, withUnit } from "../../core/measure/print";
import { unitNamed } from "../../core/measure/units";
import { type Method, METHODS } from "../../core/problem/methods";
import type { Content } from "../../sheet/block";
import { draw } from "../../sheet/drawing/draw";
import { angle, line, measured } from "../../sheet/drawing/figure";
import { type Facts } from "../../sheet/facts";
import { after, before, instead, type Reasoning, type Remark } from "../../sheet/reasoning";
import { type Phrase, phrase } from "../../text/message";
import { PARCEL as TEXT } from "../../text/reasoning/parallelogram";
import { blunderWarning, resultLesson } from "./doubts";
import { answered, conversionOf, sigmasOf, workedLines } from "./working";

const [DIAGONAL, ANGLE] = [2, 3];
const CORNER = { y: 0, x: 0 };
/** A change of less than this share of a σ is lost in the measurements' own errors. */
const NEGLIGIBLE = 0.1;

function diagonalOf([a, b, , alpha]: number[]): number {
  return Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(alpha));
}

function gapOf(parts: number[]): number {
  return Math.abs(diagonalOf(parts) - parts[DIAGONAL]);
}

function unknownsFigure(facts: Facts): Content {
  const [a, b, , alpha] = facts.values("l");
  const [right, top] = [{ y: a, x: 0 }, polar(CORNER, Math.PI / 2 - alpha, b)];
  const far = { y: right.y + top.y, x: top.x };
  const caption = phrase(TEXT.unknownsFigure);
  const marks = [
    line("known", right, far),
    line("known", top, far),
    line("guide", top, right),
    measured("x", CORNER, right),
    measured("y", CORNER, top),
    angle("A", CORNER, top, right),
  ];
  return {
    kind: "chart",
    caption,
    drawing: () => draw({ marks, description: caption, isSketch: true }, [480, 170], facts.notation),
  };
}

function result(facts: Facts): (Phrase | false)[] {
  const [a, b, c, alpha] = facts.values("l");
  const area = (between: number): Printed => withUnit(facts.fixed(a * b * Math.sin(between), 2), unitNamed("m^2"));
  // Three lengths that make no triangle give no angle.
  const bySides = Math.acos((a * a + b * b - c * c) / (2 * a * b));
  const differ = Number.isFinite(bySides) && area(bySides).text !== area(alpha).text;
  return [
    phrase(TEXT.result, { area: answered(facts) }),
    differ && phrase(TEXT.choice, { byAngle: area(alpha), bySides: area(bySides) }),
  ];
}

const EITHER_WAY: Remark[] = [
  after("n0", "answer", (facts) =>
    phrase(TEXT.counts, {
      computed: withUnit(facts.fixed(diagonalOf(facts.values("l")), 3), unitNamed("m")),
      measured: facts.shown("l", DIAGONAL),
    }),
  ),
  after("cov", "answer", (facts) => workedLines(conversionOf(facts, ANGLE))),
  after("P", "answer", TEXT.reference),
  after("lHat", "answer", (facts) =>
    phrase(TEXT.check, { now: facts.length(gapOf(facts.values("lHat"))), gap: facts.length(gapOf(facts.values("l"))) }),
  ),
  after("nextChange", "answer", (facts) => {
    const sigmas = sigmasOf(facts).filter((_, row) => row !== DIAGONAL || facts.worksheet.has("A"));
    const isSmall = facts.values("nextChange").every((change, row) => Math.abs(change) < NEGLIGIBLE * sigmas[row]);
    return isSmall ? phrase(TEXT.enough) : undefined;
  }),
];

const BY_UNKNOWNS: Reasoning = {
  point: blunderWarning,
  ideas: {
    unknowns: TEXT.ideaUnknowns,
    equations: [TEXT.ideaSide, TEXT.ideaSide, TEXT.ideaCosine, TEXT.ideaAngle],
    y: TEXT.ideaArea,
  },
  remarks: [
    after("v", "answer", ({ iterationIndex }) => (iterationIndex === 0 ? phrase(TEXT.sameNumbers) : undefined)),
    ...EITHER_WAY,
    after("unknowns", "model", TEXT.unknowns),
    after("unknowns", "model", unknownsFigure),
    before("equations", "model", TEXT.equations),
    instead("x0", "model", ({ iterationIndex }) => (iterationIndex === 0 ? phrase(TEXT.approximations) : undefined)),
    after("f", "answer", (facts) => (facts.iterationIndex === 0 ? phrase(TEXT.misclosure) : undefined)),
    instead("y", "model", TEXT.area),
    resultLesson("y", result),
  ],
};

const BY_CONDITION: Reasoning = {
  point: blunderWarning,
  ideas: { equations: TEXT.ideaCosine, y: TEXT.ideaArea },
  remarks: [
    ...EITHER_WAY,
    before("equations", "model", TEXT.condition),
    instead("y", "model", TEXT.areaByCondition),
    resultLesson("stdY", result),
  ],
};

export function parcelReasoning({ method }: { method: Method }): Reasoning {
  return !METHODS[method].hasUnknowns ? BY_CONDITION : BY_UNKNOWNS;
}
