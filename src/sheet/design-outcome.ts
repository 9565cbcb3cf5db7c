import type { Solution } from "../core/methods/solve";
import type { Observation } from "../core/problem/model";
import { entry } from "../core/worksheet/quantity";
import { type Phrase, phrase } from "../text/message";
import { DESIGN } from "../text/steps/design";
import type { Facts } from "./facts";

/** Given precisions that exceed the target by less than this share of it meet it exactly, but for rounding. */
const ROUNDING = 1e-12;

interface DesignOutcome {
  /** The observations whose precision is to be found. */
  open: Observation[];
  /** Those of them that the result does not depend on. */
  unneeded: Observation[];
  /** No precision of the open observations reaches the target. */
  isMissed: boolean;
}

export function designOutcome({ model, worksheet }: Solution): DesignOutcome {
  const { observations, target } = model;
  const open = observations.filter(({ precision }) => !Number.isFinite(precision));
  const unneeded = open.filter((row) => worksheet.value(entry("J", target?.result, observations.indexOf(row))) === 0);
  const [budget, wanted] = [worksheet.value(entry("budget")), worksheet.value(entry("stdTarget"))];
  const isMissed = open.length > unneeded.length ? !(budget > 0) : budget < -ROUNDING * wanted ** 2;
  return { open, unneeded, isMissed };
}

/** What the Answer says where a list of required precisions would not tell the whole outcome. */
export function designPoint(facts: Facts): Phrase | undefined {
  if (!facts.model.target) return undefined;
  const { open, unneeded, isMissed } = designOutcome(facts);
  const { symbol } = facts.worksheet.quantity("stdTarget");
  const compared = { target: { tex: `${symbol} = ${facts.shown("stdTarget").tex}` }, reached: facts.shown("stdCheck") };
  if (isMissed) return phrase(DESIGN.missed, compared);
  if (open.length === 0) return phrase(DESIGN.met, compared);
  return unneeded.length > 0 ? phrase(DESIGN.anyPrecision, { names: unneeded.map(({ tex }) => ({ tex })) }) : undefined;
}
