import "../../../text/faults/field-books";
import { attempt, type Fault, fault, type Outcome } from "../../../core/fault";
import { checkSize, decodeText } from "../../../core/files/decode";
import { openProblem } from "../../../core/files/open";
import { precisionKind } from "../../../core/problem/observations";
import type { Problem } from "../../../core/problem/problem";
import { dismiss, notify } from "../../../state/notices";
import { addProblem, BLANK_PROBLEM, editProblem, newProblemId, readProblem } from "../../../state/problems";
import { go, useRoute } from "../../../state/route";
import { EDITOR } from "../../../text/editor";
import { describeFault } from "../../../text/faults/describe";
import { SECTION_NAMES } from "../../../text/faults/places";
import { type Phrase, phrase } from "../../../text/message";
import { networkTables, observationTable, type Table, withRows } from "./tables";

const MOST_TOLD = 8;

function tell(heading: Phrase[], faults: Fault[]): void {
  if (heading.length + faults.length === 0) return dismiss("file");
  notify({ key: "file", phrases: [...heading, ...faults.slice(0, MOST_TOLD).map(describeFault)] });
}

export function openCopy(problem: Problem): void {
  go({ page: "editor", params: { problem: addProblem(problem) } });
}

/** Reads a table's text into a problem. Of several tables, the first that takes it without a warning gets it. */
function importRows(id: string, tables: Table[], text: string): Fault[] {
  const tries = tables.flatMap((table) =>
    table.read ? [{ table, read: attempt(() => (table.read as NonNullable<Table["read"]>)(text)) }] : [],
  );
  const doubt = ({ read }: (typeof tries)[number]): number =>
    read.ok ? read.value.warnings.length : 100 + Number(read.faults[0].code === "noHeader");
  const [{ table, read }] = tries.sort((a, b) => doubt(a) - doubt(b));
  if (!read.ok) return read.faults;
  editProblem(id, (problem) => withRows(problem, table, read.value.rows));
  tell(
    [phrase(EDITOR.imported, { table: phrase(SECTION_NAMES[table.section]), count: read.value.rows.length })],
    read.value.warnings,
  );
  return [];
}

export function pasteRows(id: string, table: Table, text: string): void {
  const faults = importRows(id, [table], text);
  if (faults.length > 0) tell([], faults);
}

function tablesOf(problem: Problem): Table[] {
  const kind = precisionKind(problem);
  return problem.network ? networkTables(problem.network) : [observationTable([kind === "equal" ? "sigma" : kind])];
}

function openBytes(bytes: Uint8Array, name: string, table: Table | undefined): Fault[] {
  const text = decodeText(bytes);
  if (!table && (/^\s*[<{[]/.test(text) || /\.(json|gkf|xml)$/i.test(name))) {
    const { problem, warnings } = openProblem(bytes);
    openCopy(problem.network && !problem.title ? { ...problem, title: name.replace(/\.\w+$/, "") } : problem);
    tell([], warnings);
    return [];
  }
  const { page, params } = useRoute.getState();
  const id = (page === "editor" && params.problem) || newProblemId();
  const faults = importRows(id, table ? [table] : tablesOf(readProblem(id) ?? BLANK_PROBLEM), text);
  if (faults.length === 0 && id !== params.problem) go({ page: "editor", params: { problem: id } });
  return faults;
}

async function bytesOf(file: File): Promise<Outcome<Uint8Array>> {
  const size = attempt(() => checkSize(file.size));
  try {
    return size.ok ? { ok: true, value: new Uint8Array(await file.arrayBuffer()) } : size;
  } catch (error) {
    return { ok: false, faults: [fault("cannotRead", { reason: (error as Error).name })] };
  }
}

/** A problem file or a Gama file becomes a new problem; a table goes into the problem that is open. */
export async function openFiles(files: File[], table?: Table): Promise<void> {
  for (const file of files) {
    const bytes = await bytesOf(file);
    const opened = bytes.ok ? attempt(() => openBytes(bytes.value, file.name, table)) : bytes;
    const faults = opened.ok ? opened.value : opened.faults;
    if (faults.length > 0) return tell([phrase(EDITOR.refused, { name: file.name })], faults);
  }
}
