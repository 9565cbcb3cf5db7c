/**
 * Decides what the student is told about the findings for one wrong entry.
 *
 * 1. The best finding is named.
 * 2. Another finding is its rival if it lies in another step, or gives the same number only for these particular data.
 *    Otherwise it is the same mistake in other words, and is left out.
 * 3. Rivals that are nearly as likely are named too.
 * 4. The cause is stated as a fact only if the fit is no accident and every rival is far less likely. Otherwise the
 *    causes are put as questions.
 */
import { groupBy } from "../lists";
import { movesEntries } from "../mistakes/codes";
import { withChangedData } from "../mistakes/coincidence";
import { RARITY } from "../mistakes/mistake";
import { traitsOf } from "../worksheet/catalogue";
import type { Entry } from "../worksheet/quantity";
import type { Worksheet } from "../worksheet/worksheet";
import { type Entered, gapTo } from "./compare";
import type { Finding } from "./diagnosis";
import { CHANCE_LIMITS } from "./evidence";
import type { Trail } from "./trail";
import type { Cause } from "./verdict";

/** A student cannot check more possible causes than this at once. */
const MOST_CAUSES = 3;
/** A rival is named if its doubt is at most this many times that of the best finding. */
const NAMED_ODDS = 4;
/** A rival is ruled out if its doubt is more than this many times that of the best finding. */
const RULED_OUT_ODDS = 20;
/** Two values that differ by less than this share differ by floating-point error only. */
const SAME_VALUE = 1e-9;

function isInAnotherStep(worksheet: Worksheet, best: Finding, other: Finding): boolean {
  const [first, second] = [best.mistake, other.mistake];
  // A mistake that is made in several quantities at once is found once for each of them.
  if (first.code === second.code && first.overrides.has(second.site)) return false;
  if (best.quantitiesBack !== other.quantitiesBack) return true;
  const areBothWritten = [first, second].every(({ site }) => !worksheet.quantity(site).isStated);
  return best.quantitiesBack > 0 && areBothWritten && first.site !== second.site;
}

function isRival(worksheet: Worksheet, best: Finding, other: Finding, marked: Entered): boolean {
  if (isInAnotherStep(worksheet, best, other)) return true;
  const isSameKind = best.mistake.code === other.mistake.code;
  if (isSameKind && best.mistake.subject !== other.mistake.subject) return true;
  // Two forms of one familiar mistake, such as an angle left in degrees or in gon, have the same sentence.
  if (isSameKind && best.mistake.rarity === RARITY.familiar) return false;
  const value = withChangedData(worksheet, best.mistake).value(marked);
  const gap = gapTo(worksheet, { ...marked, value }, withChangedData(worksheet, other.mistake));
  return !(Math.abs(gap) <= SAME_VALUE * Math.abs(value));
}

/** Whether the entries can show this kind of mistake for certain, rivals aside. */
function canBeCertain(worksheet: Worksheet, { mistake, quantitiesBack, explained, unexplained }: Finding): boolean {
  if (mistake.isEvident && quantitiesBack === 0) return true;
  // Any two small whole numbers may be equal by chance.
  if (worksheet.quantity(mistake.site).role === "count") return false;
  // Some slip in the data or in an earlier step can give almost any number.
  if (quantitiesBack > 0 && mistake.rarity === RARITY.slip) return false;
  // One entry with the wrong sign may as well be a slip in writing that entry.
  if (quantitiesBack > 0 && mistake.code === "signOfEntry" && explained.length < 2) return false;
  // An exchange shows only when both of its entries are typed.
  if (movesEntries(mistake.code) && explained.length < 2) return false;
  // Wrong entries that a rare mistake leaves unexplained suggest one cause for all of them that is not known here.
  return unexplained === 0 || mistake.rarity === RARITY.familiar;
}

/** The entry whose formula is shown: the marked one, or else the first that the mistake changes where it is made. */
function entryToShow(worksheet: Worksheet, { mistake: { site, overrides } }: Finding, marked: Entry): [number, number] {
  if (site === marked.id) return [marked.row, marked.column];
  const [right, made] = [worksheet.get(site), worksheet.suppose(overrides).get(site)];
  const index = made.data.findIndex((value, k) => !(Math.abs(value - right.data[k]) <= SAME_VALUE * Math.abs(value)));
  return [Math.floor(Math.max(0, index) / right.columns), Math.max(0, index) % right.columns];
}

function causeOf({ solution: { worksheet }, allowed }: Trail, finding: Finding, marked: Entry): Cause {
  const { code, site, quotes, contrast, miscount } = finding.mistake;
  const place = entryToShow(worksheet, finding, marked);
  // Where the student writes the derivatives, ours must not be shown.
  const shown = allowed.written && traitsOf(site).isJacobian ? undefined : contrast?.(...place);
  return {
    code,
    ...(finding.quantitiesBack > 0 && { madeIn: site }),
    ...(quotes && { quotes: quotes(...place) }),
    ...(shown && shown.used !== shown.right && { contrast: shown }),
    ...(miscount && { miscount }),
  };
}

/** `findings` has at least one finding, and the best comes first. A certain verdict has exactly one cause. */
export function causesOf(trail: Trail, findings: Finding[], marked: Entered): { causes: Cause[]; isCertain: boolean } {
  const { worksheet } = trail.solution;
  const [best, ...others] = findings;
  // A familiar mistake that fits as well is worth naming however far back it lies.
  const isNamed = ({ mistake, fit, doubt, quantitiesBack }: Finding): boolean =>
    doubt <= NAMED_ODDS * best.doubt || (mistake.rarity === RARITY.familiar && quantitiesBack > 0 && fit <= best.fit);
  const rivals = others
    .filter((other) => other.doubt <= RULED_OUT_ODDS * best.doubt || isNamed(other))
    .filter((other) => isRival(worksheet, best, other, marked));
  const alike = groupBy([best, ...rivals.filter(isNamed)], ({ mistake }) => `${mistake.code} ${mistake.subject}`);
  return {
    causes: [...alike.values()].slice(0, MOST_CAUSES).map(([likeliest]) => causeOf(trail, likeliest, marked)),
    isCertain: best.chance <= CHANCE_LIMITS.toState && rivals.length === 0 && canBeCertain(worksheet, best),
  };
}
