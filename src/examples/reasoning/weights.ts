import { isExactAt } from "../../core/measure/print";
import type { Content } from "../../sheet/block";
import { type Facts, indexOfLargest } from "../../sheet/facts";
import { after, before, instead, lesson, type Reasoning, type Remark } from "../../sheet/reasoning";
import type { WEIGHT_CASES } from "../../text/examples/weights";
import { type Message, type Phrase, phrase } from "../../text/message";
import { WHY_WEIGHTS as TEXT } from "../../text/reasoning/weights";
import { conversionOf, sigmasOf, workedLines } from "./working";

/** Every case has two observations. */
const BOTH = [0, 1];

function rhoOf({ model }: Facts): number {
  return model.stochastic.correlations[0]?.rho ?? 0;
}

function nameOf({ model }: Facts, row: number): string {
  return model.observations[row].tex;
}

function reference(facts: Facts): Phrase | undefined {
  const weights = facts.values("P");
  const isWhole = weights.every((weight) => isExactAt(weight, 0));
  const units = BOTH.filter(
    (row) => isExactAt(facts.value("Q", row, row), 0) && Math.round(facts.value("Q", row, row)) === 1,
  );
  if (units.length === BOTH.length) return phrase(TEXT.shareUnit);
  if (isWhole) return phrase(TEXT.forWhole);
  return units.length === 0 ? undefined : phrase(TEXT.asUnit, { name: { tex: nameOf(facts, units[0]) } });
}

/** The lesson ends the sheet, whether or not its weights can be made whole. */
function ending(last: "P" | "Q", saying: (facts: Facts) => Phrase | Phrase[] | undefined): Remark[] {
  return [lesson("PBar", saying), lesson(last, (facts) => (facts.worksheet.has("PBar") ? undefined : saying(facts)))];
}

function quotients(facts: Facts): Content {
  return workedLines(
    ...BOTH.map((row) => {
      const [name, variance, weight] = [nameOf(facts, row), facts.shown("cov", row, row), facts.shown("P", row, row)];
      return `p_{${name}} = \\frac{\\sigma_0^2}{\\sigma_{${name}}^2} = \\frac{${facts.shown("sigma0Sq").tex}}{${variance.tex}} = ${weight.tex}`;
    }),
  );
}

function inversion(facts: Facts): Content {
  const [first, between, , second] = facts.values("Q");
  const tex = (value: number): string => facts.number(value, 5).tex;
  const determinant = first * second - between ** 2;
  return workedLines(
    `\\det\\mathbf{Q} = ${tex(first)} \\cdot ${tex(second)} - (${tex(between)})^2 = ${tex(determinant)}`,
    `\\mathbf{Q}^{-1} = \\frac{1}{${tex(determinant)}} \\begin{bmatrix}${tex(second)} & ${tex(-between)} \\\\ ${tex(-between)} & ${tex(first)}\\end{bmatrix}`,
  );
}

function covariance(facts: Facts): Content {
  const [first, second] = BOTH.map((row) => nameOf(facts, row));
  const factors = BOTH.map((row) =>
    facts.model.stochastic.kind === "sigma" ? facts.length(sigmasOf(facts)[row]).tex : "\\sigma",
  );
  return workedLines(
    `\\sigma_{${first} ${second}} = ${[facts.number(rhoOf(facts), 6).tex, ...factors].join(" \\cdot ")} = ${facts.shown("cov", 0, 1).tex}`,
  );
}

/** The worse of the two by its σ, ratio or line length, the other, and how many times worse it is. */
function compared(facts: Facts): { worse: number; better: number; ratio: number } {
  const sizes = sigmasOf(facts);
  const worse = indexOfLargest(sizes);
  return { worse, better: 1 - worse, ratio: sizes[worse] / sizes[1 - worse] };
}

function ratioSquared(facts: Facts): Content {
  const { worse, better, ratio } = compared(facts);
  const [top, bottom] = [nameOf(facts, better), nameOf(facts, worse)];
  return workedLines(
    `\\frac{p_{${top}}}{p_{${bottom}}} = \\left(\\frac{\\sigma_{${bottom}}}{\\sigma_{${top}}}\\right)^2 = ${facts.number(ratio, 4).tex}^2 = ${facts.number(ratio ** 2, 4).tex}`,
  );
}

function squareLesson(closing: Message): Remark[] {
  const said = (facts: Facts): Phrase[] => {
    const { worse, better, ratio } = compared(facts);
    if (ratio === 1) return [phrase(TEXT.alike)];
    const names = { worse: { tex: nameOf(facts, worse) }, better: { tex: nameOf(facts, better) } };
    return [
      phrase(TEXT.squared, { ...names, ratio: facts.number(ratio, 4), square: facts.number(ratio ** 2, 4) }),
      phrase(closing),
    ];
  };
  return [after("P", "answer", ratioSquared), ...ending("P", said)];
}

const REFERENCE = after("sigma0Sq", "answer", reference);
const UNCORRELATED: Remark[] = [REFERENCE, before("P", "answer", TEXT.diagonal), before("P", "answer", quotients)];
const CORRELATED: Remark[] = [
  before("cov", "nothing", TEXT.shared),
  after("cov", "answer", covariance),
  REFERENCE,
  before("P", "answer", (facts) => phrase(rhoOf(facts) === 0 ? TEXT.diagonal : TEXT.full)),
  before("P", "answer", (facts) => (rhoOf(facts) === 0 ? quotients(facts) : inversion(facts))),
  ...ending("P", (facts) =>
    rhoOf(facts) === 0
      ? phrase(TEXT.uncorrelatedLesson)
      : phrase(TEXT.correlatedLesson, { factor: facts.number(1 / (1 - rhoOf(facts) ** 2), 5) }),
  ),
];

const REMARKS: Record<keyof typeof WEIGHT_CASES, Remark[]> = {
  equal: [instead("cov", "nothing", TEXT.silence), ...UNCORRELATED, ...ending("P", () => phrase(TEXT.equalLesson))],
  ratio: [before("cov", "nothing", TEXT.finer), ...UNCORRELATED, ...squareLesson(TEXT.sigmaCancels)],
  mixed: [
    before("cov", "answer", (facts) => workedLines(...BOTH.map((row) => conversionOf(facts, row)))),
    ...UNCORRELATED,
    ...ending("P", (facts) => {
      const [distance, angle] = sigmasOf(facts);
      return phrase(TEXT.mixedLesson, {
        ratio: facts.number((distance / angle) ** 2, 6),
        range: facts.length(distance / angle),
      });
    }),
  ],
  "correlation-only": CORRELATED,
  "same-kind": [...UNCORRELATED, ...squareLesson(TEXT.unitCancels)],
  correlated: CORRELATED,
  levelling: [
    before("P", "nothing", TEXT.setUps),
    after("P", "answer", (facts) =>
      workedLines(
        BOTH.map(
          (row) =>
            `p_{${row + 1}} = \\frac{1}{${facts.number(sigmasOf(facts)[row], 7).tex}} = ${facts.shown("P", row, row).tex}`,
        ).join(",\\quad "),
      ),
    ),
    ...ending("Q", (facts) => {
      const { worse, ratio } = compared(facts);
      if (ratio === 1) return phrase(TEXT.alike);
      return phrase(TEXT.levellingLesson, {
        longer: { tex: nameOf(facts, worse) },
        ratio: facts.number(ratio),
        root: facts.number(Math.sqrt(ratio)),
      });
    }),
  ],
};

export function weightsReasoning(id: keyof typeof WEIGHT_CASES): Reasoning {
  return { remarks: REMARKS[id] };
}
