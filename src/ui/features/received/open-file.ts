import type { Assignment } from "../../../core/assignments/assignment";
import { HAND_IN_FORMAT, type HandIn } from "../../../core/assignments/hand-in";
import { parseAssignment, parseHandIn } from "../../../core/assignments/read";
import { attempt, fault, Refusal } from "../../../core/fault";
import { checkSize, decodeText } from "../../../core/files/decode";
import { readJson } from "../../../core/files/json";
import { unpackLink } from "../../../core/files/link";
import { keepSetAssignment } from "../../../state/assignments";
import { isSame } from "../../../state/is-same";
import { dismiss, notify } from "../../../state/notices";
import {
  keyOfAssignment,
  readAnswers,
  readReceived,
  receive,
  receivedKey,
  replaceAnswers,
} from "../../../state/received";
import { go } from "../../../state/route";
import { HAND_IN } from "../../../text/assignments/work";
import { EDITOR } from "../../../text/editor";
import { describeFault } from "../../../text/faults/describe";
import { phrase } from "../../../text/message";
import { APP } from "../../../text/page";

const MOST_TOLD = 4;

/** Gives a JSON file's data to `open`, and tells the reader if it is refused. */
async function openJsonFile(file: File, open: (data: unknown) => void): Promise<void> {
  try {
    checkSize(file.size);
    const data = readJson(decodeText(new Uint8Array(await file.arrayBuffer())));
    dismiss("file");
    open(data);
  } catch (error) {
    const faults = error instanceof Refusal ? error.faults : [fault("cannotRead", { reason: (error as Error).name })];
    notify({
      key: "file",
      phrases: [phrase(EDITOR.refused, { name: file.name }), ...faults.slice(0, MOST_TOLD).map(describeFault)],
    });
  }
}

/** The one in this browser comes first, since it may be the one that shows the solution. */
function assignmentOf({ assignment, packedAssignment = "" }: HandIn): Assignment | undefined {
  const key = receivedKey(assignment);
  const carried = attempt(() => parseAssignment(unpackLink(packedAssignment)));
  return (
    readReceived(key)?.assignment ?? (carried.ok && keyOfAssignment(carried.value) === key ? carried.value : undefined)
  );
}

function openHandIn(handIn: HandIn): void {
  const { name, studentNumber, exercises } = handIn;
  const assignment = assignmentOf(handIn);
  if (!assignment)
    return notify({ key: "file", phrases: [phrase(HAND_IN.needsAssignment, { title: handIn.assignment.title })] });
  const before = readAnswers(assignment, studentNumber);
  const isLost = before.some(
    (typed, index) => !isSame({ ...typed.answers, ...typed.formulas }, {}) && !isSame(typed, exercises[index]),
  );
  replaceAnswers(assignment, studentNumber, exercises);
  const id = receive(assignment, { student: { name, studentNumber }, handedIn: { studentNumber, exercises } });
  go({ page: "assignment", params: { id } });
  const undo = { label: APP.undo, run: () => replaceAnswers(assignment, studentNumber, before) };
  notify({ key: "file", phrases: [phrase(HAND_IN.opened, { name })], action: isLost ? undo : undefined });
}

/** Opens an assignment or a hand-in to work on. */
export function openAsStudent(file: File): Promise<void> {
  return openJsonFile(file, (data) => {
    const { format } = Object(data) as { format?: unknown };
    if (String(format).startsWith(HAND_IN_FORMAT.split("/")[0])) openHandIn(parseHandIn(data));
    else go({ page: "assignment", params: { id: receive(parseAssignment(data)) } });
  });
}

/** Opens an assignment to change, print or mark. */
export function openAsInstructor(file: File): Promise<void> {
  return openJsonFile(file, (data) =>
    go({ page: "assignments", params: { id: keepSetAssignment(parseAssignment(data)) } }),
  );
}
