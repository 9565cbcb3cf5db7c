import { type Fault, fault, Refusal, refuse } from "../../../core/fault";
import { checkSize, decodeText } from "../../../core/files/decode";
import { openProblem } from "../../../core/files/open";
import type { Problem } from "../../../core/problem/problem";
import { isWorkbook, sizeLimitOf, sourcesIn } from "../../../core/tables/cells/files";
import type { Source } from "../../../core/tables/cells/source";
import { asShown } from "../../../sheet/custom/as-shown";
import type { Tuning } from "../../../sheet/task";
import { dismiss, notify } from "../../../state/notices";
import { addProblem } from "../../../state/problem-work";
import { readProblem } from "../../../state/problems";
import { go, useRoute } from "../../../state/route";
import { EDITOR } from "../../../text/editor";
import { describeFault } from "../../../text/faults/describe";
import { type Phrase, phrase } from "../../../text/message";
import { guessedSubjects, preview, subjectOf } from "./incoming";
import { offerEarlier } from "./problem-actions";
import type { EditorTable } from "./table";

const MOST_TOLD = 8;
const BACKUP_START = /"format":\s*"izravnava-work\//;
const ASSIGNMENT_START = /"format":\s*"izravnava-(assignment|hand-in)\//;

function tell(heading: Phrase[], faults: Fault[]): void {
  if (heading.length + faults.length === 0) return dismiss("file");
  notify({ key: "file", phrases: [...heading, ...faults.slice(0, MOST_TOLD).map(describeFault)] });
}

export function openCopy(problem: Problem, tuning: Tuning = {}): void {
  const { id, earlier } = addProblem(asShown(problem, tuning));
  go({ page: "editor", params: { problem: id } });
  offerEarlier(earlier);
}

async function bytesOf(file: File): Promise<Uint8Array> {
  checkSize(file.size, sizeLimitOf(file.name));
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    return refuse("cannotRead", { reason: (error as Error).name });
  }
}

/** Opens a problem file or a Gama file as a new problem, opens an assignment or a hand-in, merges a backup, and gives back the tables of any other file. */
async function openFile(file: File, table: EditorTable | undefined): Promise<Source[]> {
  const { name } = file;
  const start = table
    ? ""
    : await file
        .slice(0, 100)
        .text()
        .catch(() => "");
  if (ASSIGNMENT_START.test(start)) {
    const { openAsInstructor, openAsStudent } = await import("../../features/received/open-file");
    await (useRoute.getState().page === "assignments" ? openAsInstructor : openAsStudent)(file);
    return [];
  }
  if (BACKUP_START.test(start)) {
    await (await import("../my-work/merge-files")).mergeFiles([file]);
    go({ page: "my-work" });
    return [];
  }
  const bytes = await bytesOf(file);
  if (table || isWorkbook(bytes) || !(/^\s*[<{[]/.test(decodeText(bytes)) || /\.(json|gkf|xml)$/i.test(name))) {
    const { page, params } = useRoute.getState();
    const problem = page === "editor" ? readProblem(params.problem ?? "") : undefined;
    return sourcesIn(name, bytes, table ? [subjectOf(table)] : guessedSubjects(problem));
  }
  const { problem, warnings } = openProblem(bytes);
  openCopy(problem.network && !problem.title ? { ...problem, title: name.replace(/\.\w+$/, "") } : problem);
  tell([], warnings);
  return [];
}

/** Tables wait in the preview together, so that points and observations can explain each other. */
export async function openFiles(files: File[], table?: EditorTable): Promise<void> {
  const sources: Source[] = [];
  for (const file of files)
    try {
      sources.push(...(await openFile(file, table)));
    } catch (error) {
      const faults = error instanceof Refusal ? error.faults : [fault("cannotRead", { reason: (error as Error).name })];
      return tell([phrase(EDITOR.refused, { name: file.name })], faults);
    }
  if (sources.length === 0) return;
  dismiss("file");
  preview(sources, table !== undefined);
}
