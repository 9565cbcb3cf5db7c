import { vector } from "../algebra/matrix";
import type { Solution } from "../methods/solve";
import type { MistakeCode } from "./codes";
import { adjustmentMistakes } from "./familiar-adjustment";
import { geometryMistakes } from "./familiar-geometry";
import { precisionMistakes, statisticsMistakes } from "./familiar-precision";
import { weightMistakes } from "./familiar-weights";
import { type Mistake, RARITY } from "./mistake";

/** Where the sheet shows a later iteration, a student may give the values of the first. */
function firstIteration({ worksheet, path, iterationIndex }: Solution): Mistake[] {
  if (iterationIndex === 0) return [];
  const starts = (
    [
      ["x0", path[0].x],
      ["l0", path[0].l],
    ] as const
  ).filter(([id]) => worksheet.has(id));
  const overrides = new Map(starts.map(([id, values]) => [id, { rule: () => vector(values) }]));
  return starts.slice(0, 1).map(([site]) => ({ code: "firstIteration", site, overrides, rarity: RARITY.familiar }));
}

/** These can be made in one entry and not in the next. */
const PARTIAL: MistakeCode[] = ["sigmaNotSquared", "varianceForDeviation", "calculatorMode", "thetaQuadrant"];

const SIGNS: MistakeCode[] = ["signOfA", "signOfB", "signOfF", "signOfV"];

/** The familiar mistakes that can be made in this problem. One that is made in several quantities is listed for each. */
export function familiarMistakes(solution: Solution): Mistake[] {
  const { worksheet } = solution;
  const listed = [weightMistakes, adjustmentMistakes, precisionMistakes, geometryMistakes, statisticsMistakes].flatMap(
    (list) => list(solution),
  );
  return listed
    .filter(([, ids]) => ids.every(worksheet.has))
    .flatMap(([code, ids, rule, contrast]) =>
      ids.map((site): Mistake => ({
        code,
        site,
        overrides: new Map(ids.map((id) => [id, { rule }])),
        rarity: RARITY.familiar,
        isEvident: SIGNS.includes(code),
        canBePartial: PARTIAL.includes(code),
        contrast: contrast && (() => contrast),
      })),
    )
    .concat(firstIteration(solution));
}
