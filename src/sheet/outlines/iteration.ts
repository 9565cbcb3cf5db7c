import type { Solution } from "../../core/methods/solve";
import { ADJUSTMENT } from "../../text/steps/adjustment";
import type { Block } from "../block";
import { control, list, type Outline, say, solutionOnly } from "./blocks";

/** In a later iteration these are too small, and too sensitive to rounding, to be worked by hand. */
export function interim({ iterationIndex: iteration }: Outline, blocks: Block[]): Block[] {
  return iteration > 0 ? solutionOnly(blocks) : blocks;
}

/** Whether the iterations asked for stop so early that the next would change more than the precision allows. */
export function stopsTooEarly({ model, worksheet, path, iterationIndex: iteration }: Solution): boolean {
  const deviations = model.unknowns.length > 0 ? "stdDelta" : "stdLHat";
  if (model.iterations === "converge" || iteration < path.length - 1 || !worksheet.has(deviations)) return false;
  const allowed = worksheet.get(deviations).data;
  return worksheet.get("nextChange").data.some((change, i) => Math.abs(change) > allowed[i] && allowed[i] > 0);
}

export function iterationBlocks(outline: Outline): Block[] {
  const isSettled = outline.worksheet.get("nextChange").data.every((change) => change === 0);
  const hasUnknowns = outline.model.unknowns.length > 0;
  // In the general model A depends on the unknowns, so another iteration can still change the precisions.
  const isGeneral = outline.worksheet.has("Qe") && hasUnknowns;
  const settled = isGeneral ? ADJUSTMENT.valuesSettled : ADJUSTMENT.settled;
  return [
    // The sentence speaks of approximate values, which only unknowns have.
    ...(hasUnknowns ? [{ ...say(ADJUSTMENT.iterationAsked), only: "practice" as const }] : []),
    ...solutionOnly(isSettled ? [say(settled)] : [say(ADJUSTMENT.wouldChange), ...list(outline, "nextChange")]),
    ...(isSettled && outline.path.length === 1 ? [] : [control("iterations")]),
  ];
}
