// A student may take the standard deviations from the exercise as it is in the bank, although their own were drawn anew.
import { attempt } from "../fault";
import { type Entered, matches } from "../marking/compare";
import { solve } from "../methods/solve";
import { compile } from "../problem/compile";
import type { Problem } from "../problem/problem";
import { inEquations } from "../results/in-equations";
import type { Worksheet } from "../worksheet/worksheet";

const deviations = new WeakMap<Problem, number[]>();

function deviationsOf(problem: Problem): number[] {
  const known = deviations.get(problem);
  if (known) return known;
  const solved = attempt(() => solve(compile(inEquations(problem).problem)).worksheet);
  const found = solved.ok && solved.value.has("std") ? [...solved.value.get("std").data] : [];
  deviations.set(problem, found);
  return found;
}

/** The wrong entries that result from the student's own measurements with the standard deviations of `original`. */
export function fitOriginalPrecisions(original: Problem, worksheet: Worksheet, wrong: Entered[]): Entered[] {
  if (wrong.length === 0 || !worksheet.has("std")) return [];
  const std = deviationsOf(original);
  if (std.length !== worksheet.quantity("std").rows.length) return [];
  const outcome = worksheet.suppose(new Map([["std", { entries: new Map(std.entries()) }]]));
  return wrong.filter((entered) => matches(worksheet, entered, outcome) && !matches(worksheet, entered, worksheet));
}
