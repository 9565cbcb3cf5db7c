import { groupBy, sum, unique } from "../lists";
import { type Entered, matches } from "../marking/compare";
import type { Verdict } from "../marking/verdict";
import type { Solution } from "../methods/solve";
import { mistakesAt } from "../mistakes/generate";
import type { Worksheet } from "../worksheet/worksheet";
import { type LinkedBlank, spoiltIn } from "./dependencies";
import { possibleSources, type StateOf } from "./step-inputs";

/** A guess at where the mistake was made: in one entry, or throughout a quantity. It only guides what is asked. */
export interface Suspect {
  /** The blanks that would then be wrong. */
  spoils: Set<LinkedBlank>;
  /** The shares of all the suspects add up to 1. */
  likelihood: number;
}

/** A zero is seldom where the mistake is. */
const ZERO_WEIGHT = 0.1;
/** A sound quantity that a suspect should have spoilt speaks against it. It proves nothing, since mistakes can cancel. */
const SOUND_EVIDENCE = 0.03;

/** Beside the two that each quantity counts for: a cause that the marking is certain of is nearly always the one. */
const CERTAIN_CAUSE_WEIGHT = 200;

/** The blanks that the marking's cause makes wrong, if it is certain of one that gives every typed entry. */
export function spoiltByCertainCause(
  solution: Solution,
  linked: LinkedBlank[],
  [wrong, verdict]: [LinkedBlank, Verdict | undefined],
  typed: Entered[],
): Set<LinkedBlank> | undefined {
  if (verdict?.kind !== "wrong" || !verdict.isCertain || verdict.causes.length !== 1) return undefined;
  const { worksheet } = solution;
  const [{ code, madeIn }] = verdict.causes;
  const work = (madeIn ? [madeIn] : [wrong.id, ...worksheet.quantity(wrong.id).rule.inputs])
    .flatMap((site) => mistakesAt(solution, site))
    .filter((mistake) => mistake.code === code)
    .map(({ overrides }) => worksheet.suppose(overrides))
    .find((made) => typed.every((entered) => matches(worksheet, entered, made)));
  return work && spoiltIn(worksheet, work, linked);
}

/**
 * The suspects for one wrong entry. Each quantity that leads to it is as likely as any other, and within it a mistake
 * throughout is as likely as one in a single entry. `byCause` is what a certain cause would spoil.
 */
export function suspectsFor(
  worksheet: Worksheet,
  wrong: LinkedBlank,
  stateOf: StateOf,
  byCause?: Set<LinkedBlank>,
): Suspect[] {
  const weightOf = (blank: LinkedBlank): number => (worksheet.value(blank) === 0 ? ZERO_WEIGHT : 1);
  const byQuantity = [...groupBy(possibleSources(wrong, stateOf), ({ id }) => id).values()];
  const guesses = byQuantity.flatMap((blanks): Suspect[] => {
    const total = sum(blanks.map(weightOf));
    const nonZero = blanks.filter((blank) => worksheet.value(blank) !== 0);
    return [
      { spoils: new Set(nonZero.flatMap((blank) => [...blank.spoils()])), likelihood: 1 },
      ...blanks.map((blank) => ({ spoils: blank.spoils(), likelihood: weightOf(blank) / total })),
    ];
  });
  const weighed = [...guesses, ...(byCause ? [{ spoils: byCause, likelihood: CERTAIN_CAUSE_WEIGHT }] : [])]
    .filter(({ spoils }) => spoils.has(wrong))
    .map((suspect) => {
      const against = unique([...suspect.spoils].filter((blank) => stateOf(blank) === "sound").map(({ id }) => id));
      return { ...suspect, likelihood: suspect.likelihood * SOUND_EVIDENCE ** against.length };
    });
  const total = sum(weighed.map(({ likelihood }) => likelihood));
  return weighed.map((suspect) => ({ ...suspect, likelihood: suspect.likelihood / total }));
}
