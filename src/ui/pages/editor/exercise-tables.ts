// The lists of an exercise that the editor shows as tables.
import { byMethod } from "../../../core/exercise/other-method";
import type { ExerciseFigure } from "../../../core/problem/exercise";
import { METHOD_FORMULAS, type Problem, type ProblemExercise } from "../../../core/problem/problem";
import { otherMethodSection } from "../../../sheet/custom/solve-draft";
import { AUTHOR_ENTRY as TEXT } from "../../../text/author-entry";
import { type Cells, column, type EditorColumn, type EditorTable } from "./table";
import { TABLES } from "./tables";

export function withExercise(problem: Problem, change: Partial<ProblemExercise>): Problem {
  return { ...problem, exercise: { ...problem.exercise, ...change } };
}

export function withFigure(problem: Problem, change: Partial<ExerciseFigure>): Problem {
  return withExercise(problem, { figure: { points: [], ...problem.exercise?.figure, ...change } });
}

function figureTable(
  section: string,
  list: "points" | "lines" | "angles" | "circles",
  blank: Cells,
  columns: EditorColumn[],
): EditorTable {
  return {
    section,
    blank,
    columns,
    rows: ({ exercise }) => (exercise?.figure?.[list] ?? []).map((row) => ({ ...row })),
    write: (problem, rows) => withFigure(problem, { [list]: rows.length > 0 || list === "points" ? rows : undefined }),
  };
}

const from = column("from", "name", { example: "A" });
const to = column("to", "name", { example: "B" });

export const FIGURE_POINTS = figureTable("figurePoints", "points", { name: "", y: "", x: "" }, [
  column("name", "name", { example: "A" }),
  column("y", "text", { label: TEXT.east, example: "0" }),
  column("x", "text", { label: TEXT.north, example: "0" }),
  column("style", "choice", {
    label: TEXT.style,
    choices: { "": TEXT.newPoint, fixed: TEXT.fixedPoint, hidden: TEXT.hiddenPoint },
  }),
]);

/** The table shows a field that must be a number as text, multiplied by `factor`. Text that is no number removes the field. */
function withNumber(
  table: EditorTable,
  field: string,
  { factor, most }: { factor: number; most: number },
): EditorTable {
  const shown = ({ [field]: value, ...rest }: Cells): Cells =>
    value === undefined ? rest : { ...rest, [field]: String(Number((Number(value) * factor).toPrecision(10))) };
  const stored = ({ [field]: text, ...rest }: Cells): Cells => {
    const value = parseFloat(String(text)) / factor;
    return value >= 0 ? { ...rest, [field]: Math.min(value, most) } : rest;
  };
  return {
    ...table,
    rows: (problem) => table.rows(problem).map(shown),
    write: (problem, rows) => table.write(problem, rows.map(stored)),
  };
}

const LINES = figureTable("figureLines", "lines", { from: "", to: "" }, [
  from,
  to,
  column("label", "name", { label: TEXT.label }),
  column("style", "choice", {
    label: TEXT.style,
    choices: { "": TEXT.usualLine, known: TEXT.knownLine, guide: TEXT.guideLine },
  }),
  column("side", "choice", { label: TEXT.side, choices: { "": TEXT.anySide, left: TEXT.left, right: TEXT.right } }),
  column("arrow", "tick", { label: TEXT.arrow }),
  column("labelAt", "name", { label: TEXT.labelAt, isBelow: true, applies: ({ label }) => Boolean(label) }),
]);

export const FIGURE_LINES = withNumber(LINES, "labelAt", { factor: 100, most: 1 });

const ANGLES = figureTable("figureAngles", "angles", { at: "", from: "", to: "", label: "" }, [
  column("at", "name", { label: TEXT.vertex, example: "C" }),
  from,
  to,
  column("label", "name", { label: TEXT.label, example: "alpha" }),
  column("arc", "choice", { label: TEXT.arc, choices: { 1: ["1", "1"], 2: ["2", "2"], 3: ["3", "3"], 4: ["4", "4"] } }),
]);

export const FIGURE_ANGLES = withNumber(ANGLES, "arc", { factor: 1, most: 4 });

export const FIGURE_CIRCLES = figureTable("figureCircles", "circles", { at: "", radius: "" }, [
  column("at", "name", { label: TEXT.centre }),
  column("radius", "text"),
]);

export const RANGES: EditorTable = {
  section: "drawnValues",
  blank: { name: "" },
  columns: [
    column("name", "name"),
    column("from", "text"),
    column("to", "text"),
    column("formula", "text", { label: TEXT.orFormula }),
  ],
  rows: ({ exercise }) => (exercise?.draws?.values ?? []).map((row) => ({ ...row })),
  write: (problem, rows) => {
    const values = rows.map((row) => ({ ...row, name: String(row.name) }));
    return withExercise(problem, {
      draws: { ...problem.exercise?.draws, values: rows.length > 0 ? values : undefined },
    });
  },
};

/** The problem as its second method writes it, if it has one that differs from the first. */
export function byOtherMethod(problem: Problem): Problem | undefined {
  const method = problem.exercise?.otherMethod?.method;
  return method && method !== problem.method ? byMethod(problem, method) : undefined;
}

/** One of the problem's own tables, reading and writing the second method's rows. */
function ofOtherMethod(table: EditorTable, field: (typeof METHOD_FORMULAS)[number]): EditorTable {
  return {
    ...table,
    section: otherMethodSection(field),
    rows: (problem) => {
      const other = byOtherMethod(problem);
      return other ? table.rows(other) : [];
    },
    write: (problem, rows) => {
      const otherMethod = problem.exercise?.otherMethod;
      return withExercise(problem, {
        otherMethod: otherMethod && { ...otherMethod, [field]: table.write(problem, rows)[field] },
      });
    },
  };
}

/** By the field of a Problem that each stands for. */
export const OTHER_METHOD_TABLES = new Map(
  METHOD_FORMULAS.flatMap((field) => {
    const table = TABLES.find(({ section }) => section === field);
    return table ? [[field, ofOtherMethod(table, field)] as const] : [];
  }),
);

export const EXERCISE_TABLES = [
  FIGURE_POINTS,
  FIGURE_LINES,
  FIGURE_ANGLES,
  FIGURE_CIRCLES,
  RANGES,
  ...OTHER_METHOD_TABLES.values(),
];
