import { vector } from "../algebra/matrix";
import type { Solution } from "../methods/solve";
import { adjustmentHabits } from "./adjustment-habits";
import type { MistakeCode } from "./codes";
import { geometryHabits } from "./geometry-habits";
import { type Mistake, RARITY } from "./mistake";
import { precisionHabits, statisticsHabits } from "./precision-habits";
import { weightHabits } from "./weight-habits";

/** On the sheet of a later iteration, the values of the first are no mistake of arithmetic, but need saying. */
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
const DIVISIBLE: MistakeCode[] = ["sigmaNotSquared", "varianceForDeviation", "calculatorMode", "thetaQuadrant"];

const SIGNS: MistakeCode[] = ["signOfA", "signOfB", "signOfF", "signOfV"];

/** The familiar mistakes that this problem leaves room for. One that is made in several quantities is listed for each. */
export function familiarMistakes(solution: Solution): Mistake[] {
  const { worksheet } = solution;
  const habits = [weightHabits, adjustmentHabits, precisionHabits, geometryHabits, statisticsHabits].flatMap((list) =>
    list(solution),
  );
  return habits
    .filter(([, ids]) => ids.every(worksheet.has))
    .flatMap(([code, ids, rule, contrast]) =>
      ids.map((site): Mistake => ({
        code,
        site,
        overrides: new Map(ids.map((id) => [id, { rule }])),
        rarity: RARITY.familiar,
        isPlain: SIGNS.includes(code),
        isDivisible: DIVISIBLE.includes(code),
        contrast: contrast && (() => contrast),
      })),
    )
    .concat(firstIteration(solution));
}
