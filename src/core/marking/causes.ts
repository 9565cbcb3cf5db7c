import { groupBy } from "../lists";
import type { Solution } from "../methods/solve";
import { RARITY } from "../mistakes/mistake";
import { traitsOf } from "../worksheet/catalogue";
import type { Entry } from "../worksheet/quantity";
import type { Finding } from "./diagnosis";
import { AS_GOOD, CERTAIN } from "./evidence";
import type { Trail } from "./trail";
import type { Cause } from "./verdict";

/** More possible causes than this are no help. */
const MOST_CAUSES = 3;
const CHANGED = 1e-9;

/** The entry that shows a mistake best: the marked one, or else the first that it changes where it is made. */
function showcase({ worksheet }: Solution, { mistake: { site, overrides } }: Finding, marked: Entry): [number, number] {
  if (site === marked.id) return [marked.row, marked.column];
  const [right, made] = [worksheet.get(site), worksheet.suppose(overrides).get(site)];
  const index = made.data.findIndex((value, k) => !(Math.abs(value - right.data[k]) <= CHANGED * Math.abs(value)));
  return [Math.floor(Math.max(0, index) / right.columns), Math.max(0, index) % right.columns];
}

function causeOf({ solution, allowed }: Trail, finding: Finding, marked: Entry): Cause {
  const { code, site, quotes, contrast } = finding.mistake;
  const place = showcase(solution, finding, marked);
  const shown = allowed.written && traitsOf(site).isJacobian ? undefined : contrast?.(...place);
  return {
    code,
    ...(finding.distance > 0 && { madeIn: site }),
    ...(quotes && { quotes: quotes(...place) }),
    ...(shown && shown.used !== shown.right && { contrast: shown }),
  };
}

/** The best cause, and those in earlier steps that explain the entry about as well. */
export function causesOf(trail: Trail, findings: Finding[], marked: Entry): { causes: Cause[]; isCertain: boolean } {
  const [best] = findings;
  if (!best) return { causes: [], isCertain: false };
  const isAsGood = ({ mistake, distance, fit, doubt }: Finding): boolean => {
    if (distance === 0) return Boolean(mistake.subject && best.mistake.subject) && doubt <= AS_GOOD * best.doubt;
    return doubt <= AS_GOOD * best.doubt || (mistake.rarity === RARITY.familiar && fit <= best.fit);
  };
  const equals = [best, ...findings.filter(isAsGood)];
  const named = [...groupBy(equals, ({ mistake }) => `${mistake.code} ${mistake.subject}`).values()].map(
    ([nearest]) => nearest,
  );
  // Some slip in the data or on the way can mimic almost any other.
  const isEarlierSlip = best.mistake.rarity === RARITY.slip;
  return {
    causes: named.slice(0, MOST_CAUSES).map((finding) => causeOf(trail, finding, marked)),
    isCertain: best.chance <= CERTAIN && (best.distance === 0 || (named.length === 1 && !isEarlierSlip)),
  };
}
