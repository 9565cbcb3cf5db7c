import type { Problem } from "../../core/problem/problem";
import { inEquations, symbolsOf } from "../../core/results/in-equations";
import { exerciseTask } from "../exercise/task";
import { withTableView } from "../fits/view";
import { withNetworkView } from "../outlines/network-view";
import type { Task } from "../task";

/** A problem as someone saved or typed it, which may be a field book or have a table of data. `method` chooses among an exercise's. */
export function customTask(stated: Problem, method?: string): Task {
  if (stated.exercise) return { ...exerciseTask(stated, method), isCustom: true };
  const written = inEquations(stated);
  const symbols = symbolsOf(written);
  return withNetworkView(withTableView({ ...written, isCustom: true, layout: symbols && { symbols } }));
}
