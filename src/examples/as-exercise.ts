import { attempt } from "../core/fault";
import { PLAIN_NOTATION } from "../core/measure/print";
import type { Solution } from "../core/methods/solve";
import type { ExerciseFigure } from "../core/problem/exercise";
import type { Model } from "../core/problem/model";
import type { Problem } from "../core/problem/problem";
import { VALUE_LISTS } from "../sheet/exercise/values";
import { type Givens, givensOf } from "../sheet/givens";
import { statedData } from "../sheet/stated-data";
import { solveTask } from "../sheet/task";
import { joinRuns, type Language, type Phrase, render } from "../text/message";
import { COPY_AS_TABLE } from "./copy-as-table";
import type { Example, Inputs } from "./example";
import { figureAsExercise } from "./figure-as-exercise";
import { FIGURE_PLACES } from "./figure-places";
import { exampleTask, settingOf } from "./form";

/** The data for a statement, with {{observations}} and the like where the example's sentence has their values. */
function quotingGivens(model: Model): Givens {
  const { givens } = statedData(model, PLAIN_NOTATION);
  const whole = givensOf(model, PLAIN_NOTATION);
  // Where the sentence only names the data, their tables follow it in the exercise too.
  const quoted = VALUE_LISTS.filter(
    (list) => whole[list].length > 0 && JSON.stringify(givens[list]) === JSON.stringify(whole[list]),
  );
  return { ...givens, ...Object.fromEntries(quoted.map((list) => [list, [`{{${list}}}`]])) };
}

function markdownOf(paragraphs: Phrase[], language: Language): string {
  const written = paragraphs.map((said) =>
    joinRuns(
      render(said, language),
      (run) => ("tex" in run ? `$${run.tex}$` : run.text.replace(/[\\*_$`]/g, "\\$&")),
      (text) => `**${text}**`,
    ),
  );
  return written.join("\n\n");
}

/**
 * The formulas for the figure's places are found with the example's usual numbers. The reader's own may have residuals so
 * large that no formula lands near a measured point.
 */
function figureOf(example: Example, inputs: Inputs, method: string | undefined): ExerciseFigure | undefined {
  const { figure } = example;
  if (!figure) return undefined;
  const solutionOf = (of: Inputs): Solution =>
    solveTask({ ...exampleTask(example, of, method), other: undefined }).solution;
  const { count, choice } = settingOf(example, inputs, method);
  // A list that the reader has made longer has no usual numbers.
  const usual = attempt(() => solutionOf({ count: String(count), choice }));
  const solution = usual.ok ? usual.value : solutionOf(inputs);
  return figureAsExercise(figure(solution), solution, FIGURE_PLACES[example.id]?.(solution.model) ?? []);
}

/**
 * An example as a problem file, with its title, statement and figure in an `exercise` section. It has no parts. A table of
 * data draws its own plot, which also follows rows that are added, so it gets no figure.
 */
export function exampleExercise(example: Example, inputs: Inputs, method?: string): Problem {
  const task = exampleTask(example, inputs, method);
  const { solution } = solveTask({ ...task, other: undefined });
  const statement = task.statement?.(quotingGivens(solution.model)) ?? [];
  const source = COPY_AS_TABLE[example.id]?.(task.source) ?? task.source;
  const figure = source.table ? undefined : figureOf(example, inputs, method);
  const [en, sl] = example.title;
  return {
    title: en,
    ...source,
    exercise: {
      title: { en, sl },
      statement: { en: markdownOf(statement, "en"), sl: markdownOf(statement, "sl") },
      ...(figure && { figure }),
    },
  };
}
