import { create } from "zustand";
import type { Fault } from "../../../core/fault";
import { awaitsSecondList, withTableTakenIn } from "../../../core/fits/take-in";
import { METHODS } from "../../../core/problem/methods";
import { precisionKind } from "../../../core/problem/observations";
import type { Problem } from "../../../core/problem/problem";
import type { Destination } from "../../../core/tables/book/pass";
import type { Source } from "../../../core/tables/cells/source";
import { stackedTables } from "../../../core/tables/cells/stacked";
import { type BookReading, rowsRead } from "../../../core/tables/read";
import { type ColumnRole, isBookSubject, ROLES, type Subject } from "../../../core/tables/vocabulary/roles";
import { emptyProblem } from "../../../examples/starters";
import { BLANK_PROBLEM, editProblem, newProblemId, readProblem } from "../../../state/problems";
import { go, useRoute } from "../../../state/route";
import { EDITOR } from "../../../text/editor";
import { describeFault } from "../../../text/faults/describe";
import { SECTION_NAMES } from "../../../text/faults/places";
import { phrase } from "../../../text/message";
import type { EditorTable } from "./table";
import { hasRows, trimmed, withRows } from "./table-rows";
import { observationTable, offeredSections, TABLES } from "./tables";
import { tellRead } from "./tell-read";

/** Tables that wait in the preview. */
export interface Incoming {
  /** The problem that was open, which may not exist yet. */
  id: string;
  sources: Source[];
  /** They are meant for one table of that problem. */
  isAimed: boolean;
}

export const useIncoming = create<{ incoming?: Incoming }>(() => ({}));

const BOOK: Subject[] = ["networkObservations", "networkPoints"];

export function subjectOf({ section }: EditorTable): Subject {
  return (section === "networkVectors" ? "networkObservations" : section) as Subject;
}

/** What a table may hold, where this problem is open: first what goes into it. */
export function subjectsFor(problem: Problem | undefined): Subject[] {
  if (problem?.network) return [...BOOK, "observations"];
  const offered = problem ? offeredSections(problem).filter((section) => section in ROLES) : [];
  const others: Subject[] = ["observations", ...BOOK, ...(offered as Subject[])];
  return problem?.table ? ["table", ...others] : [...others, "table"];
}

/** A table of ellipses has the headers of a list of points, and is never the likelier. */
export function guessedSubjects(problem: Problem | undefined): Subject[] {
  return subjectsFor(problem).filter((subject) => subject !== "points");
}

/** New data are taken to have the roles of the old, and a second list of points to be the observed one. */
function dataRoles(problem: Problem | undefined): ColumnRole[] | undefined {
  const isSecondList = awaitsSecondList(problem?.table);
  return problem?.table?.columns.map(({ role }) =>
    role === "label" ? "name" : isSecondList && role === "exact" ? "observed" : role,
  );
}

export function destinationOf(problem: Problem | undefined): Destination {
  const kind = problem ? precisionKind(problem) : "equal";
  const precision = problem && METHODS[problem.method].hasTrueErrors ? "error" : kind === "equal" ? "sigma" : kind;
  return {
    network: problem && trimmed(problem).network,
    orders: { observations: ["name", "value", precision], table: dataRoles(problem) },
  };
}

interface TakeInOptions {
  /** Into a new problem, and not the open one. */
  isFresh?: boolean;
  /** The model that was chosen for a table of data, with the data in its table. */
  model?: Partial<Problem>;
  remarks?: Fault[];
}

function withData(problem: Problem, { tables, data }: BookReading, model: TakeInOptions["model"]): Problem {
  if (model) return { ...problem, ...model };
  if (!data) return problem;
  const ofData = tables.filter(({ subject }) => subject === "table");
  const keepsNames = ofData.length > 1 || !ofData[0].hasHeader;
  return { iterations: "converge", ...problem, table: withTableTakenIn(problem.table, data, keepsNames) };
}

function withTables(problem: Problem, { tables }: BookReading): Problem {
  return tables.reduce((changed, { subject, rows }) => {
    const table = TABLES.find(({ section }) => section === subject) ?? observationTable([]);
    return rows
      ? withRows(
          changed,
          table,
          rows.map((row) => ({ ...table.blank, ...row })),
        )
      : changed;
  }, problem);
}

/** The name of the file that the observations came from, without its extension or its sheet. */
function fileTitle({ tables }: BookReading): string {
  const table =
    tables.find(({ subject }) => subject === "networkObservations") ?? tables.find(({ subject }) => subject);
  return table?.name.replace(/\.\w+(, .*)?$/, "") ?? "";
}

/** Puts what was read into the problem, or into a new one. A field book and typed equations cannot share a problem. One without a title takes the file's name. */
export function takeIn(id: string, reading: BookReading, { isFresh, model, remarks = [] }: TakeInOptions): void {
  const { network, tables } = reading;
  const open = readProblem(id);
  const put = (isBook: boolean, isApart: boolean, change: (problem: Problem) => Problem): void => {
    const fits = open && !isFresh && Boolean(open.network) === isBook;
    const target = fits || (!isApart && !(open && hasRows(open))) ? id : newProblemId();
    const kept = open && target === id ? open.title : undefined;
    const title = kept || fileTitle(reading);
    editProblem(target, (latest) =>
      change({ ...(fits ? latest : isBook ? emptyProblem("network") : BLANK_PROBLEM), ...(title && { title }) }),
    );
    if (target !== id) go({ page: "editor", params: { problem: target } });
  };
  const hasPlain = tables.some(({ rows }) => rows) || reading.data;
  if (hasPlain) put(false, network !== undefined, (problem) => withData(withTables(problem, reading), reading, model));
  if (network) put(true, false, (problem) => ({ ...problem, network }));
  const counts = tables.flatMap((table) =>
    table.subject
      ? [
          phrase(EDITOR.imported, {
            table: phrase(SECTION_NAMES[table.subject]),
            count: isBookSubject(table.subject) ? rowsRead(table) : table.count,
          }),
        ]
      : [],
  );
  tellRead([...counts, ...remarks.map(describeFault)], network);
}

/** Shows the tables in the preview, in the editor. */
export function preview(sources: Source[], isAimed: boolean): void {
  const { page, params } = useRoute.getState();
  const id = (page === "editor" && params.problem) || newProblemId();
  useIncoming.setState({ incoming: { id, sources: sources.flatMap(stackedTables), isAimed } });
  if (id !== params.problem) go({ page: "editor", params: { problem: id } });
}
