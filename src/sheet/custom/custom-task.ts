import type { Problem } from "../../core/problem/problem";
import { inEquations } from "../../core/results/in-equations";
import { exerciseTask } from "../exercise/task";
import type { Task } from "../task";

/** A problem as someone saved or typed it, which may be a field book. */
export function customTask(stated: Problem): Task {
  if (stated.exercise) return { ...exerciseTask(stated), isCustom: true };
  const { problem, networkIndex } = inEquations(stated);
  return { problem, networkIndex, isCustom: true, layout: networkIndex && { symbols: networkIndex.symbols } };
}
