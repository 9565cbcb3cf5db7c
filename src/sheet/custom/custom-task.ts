import type { Problem } from "../../core/problem/problem";
import { inEquations } from "../../core/results/in-equations";
import type { Task } from "../task";

/** A problem as someone saved or typed it, which may be a field book. */
export function customTask(stated: Problem): Task {
  const { problem, networkIndex } = inEquations(stated);
  return { problem, networkIndex, isCustom: true, layout: networkIndex && { symbols: networkIndex.symbols } };
}
