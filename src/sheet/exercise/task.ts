import { placeFigure } from "../../core/exercise/figure";
import { byMethod, methodsOffered } from "../../core/exercise/other-method";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { type Solution, solve } from "../../core/methods/solve";
import { compile } from "../../core/problem/compile";
import type { Problem } from "../../core/problem/problem";
import { inEquations, symbolsOf } from "../../core/results/in-equations";
import { dataBlocks } from "../fits/data";
import { withTableView } from "../fits/view";
import { withNetworkView } from "../outlines/network-view";
import type { Task } from "../task";
import { readExercise } from "./content";
import { exerciseFigure } from "./figure";
import { wordingPhrase } from "./wording";

/**
 * A problem with an `exercise` section as a task, by one of its methods (its own if `asked` is none of them). A fault in
 * the section is refused here, so that drawing the sheet cannot fail.
 */
export function exerciseTask(stated: Problem, asked?: string): Task {
  const methods = methodsOffered(stated);
  const method = methods.find((offered) => offered === asked) ?? stated.method;
  const other = methods.find((offered) => offered !== method);
  const chosen = byMethod(stated, method);
  const written = inEquations(chosen);
  const byFirstMethod = method === stated.method ? written : inEquations(byMethod(stated, stated.method));
  // The data are shown as the field book or the table that was stated, also where a second method writes them out.
  const { networkIndex, tableIndex } = byFirstMethod;
  const symbols = symbolsOf(written) ?? symbolsOf(byFirstMethod);
  // Until a statement is written, the problem's plain description stands for it.
  const statement = chosen.exercise?.statement ?? stated.description?.replace(/[\\*_$`{]/g, "\\$&");
  const exercise = { ...chosen.exercise, statement };
  const { figure } = exercise;

  // The texts quote the data as they were given, and the figure uses the names of the first method. So neither
  // changes when the reader leaves an observation out or switches the method.
  const model = compile(written.problem, symbols);
  readExercise(exercise, model, PLAIN_NOTATION, networkIndex);
  const ofFirstMethod: Solution | undefined = figure && solve(compile(byFirstMethod.problem));
  if (figure && ofFirstMethod) placeFigure(figure, ofFirstMethod);

  const task: Task = {
    ...written,
    layout: symbols && { symbols },
    title: wordingPhrase(exercise.title),
    exercise: (notation, tableBlocks) => {
      const table = tableBlocks ?? (tableIndex && dataBlocks(tableIndex, model, notation, false, "practice"));
      return readExercise(exercise, model, notation, networkIndex, table);
    },
    askedFormulas: exercise.parts?.flatMap(({ formulas = [] }) => formulas),
    figure: figure?.points.length && ofFirstMethod ? () => exerciseFigure(figure, ofFirstMethod) : undefined,
    other: other && inEquations(byMethod(stated, other)).problem,
  };
  return withNetworkView(withTableView(task));
}
