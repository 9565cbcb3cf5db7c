// Sorts what an instructor drops into the hand-ins of one assignment, and the files that cannot be marked.
import { type Assignment, fingerprintOf, studentNumberOf } from "../assignments/assignment";
import type { HandIn } from "../assignments/hand-in";
import { readHandInFile } from "../assignments/read";
import { attempt, type Fault } from "../fault";
import { LIMITS } from "../limits";
import { hashText } from "../random";
import { type ArchivedFile, type ArchiveTrouble, filesInArchive, isArchive, type PackedTrouble } from "./archive";
import { type Participant, participantOf } from "./moodle";

export interface FileOrigin {
  /** In an archive, the path within it. */
  path: string;
  participant?: Participant;
}

export interface ReceivedHandIn extends FileOrigin {
  /** The same for the same student and answers, whatever the file is called. Changed marks are saved under it. */
  key: string;
  handIn: HandIn;
}

export type FileTrouble =
  | { code: ArchiveTrouble | PackedTrouble | "emptyFile" | "emptyArchive" | "innerArchive" | "otherVersion" }
  | { code: "damaged" | "unreadable" | "failed"; fault: Fault }
  | { code: "otherAssignment"; title: string };

export interface UnmarkedFile extends FileOrigin {
  trouble: FileTrouble;
  /** The name and number in the file, if it could be read. */
  student?: string;
}

export type HandedFile = ReceivedHandIn | UnmarkedFile;

/** A title from another assignment is quoted up to this length. */
const LONGEST_TITLE = 80;
/** An editor may put a byte order mark and some white space before a hand-in's opening brace. */
const BEFORE_BRACE = [0xef, 0xbb, 0xbf, 0xff, 0xfe, 0x00, 0x09, 0x0a, 0x0d, 0x20];

function beginsAsJson(bytes: Uint8Array): boolean {
  const first = bytes.subarray(0, 64).find((byte) => !BEFORE_BRACE.includes(byte));
  return first === undefined || first === "{".charCodeAt(0);
}

function keyOf({ name, studentNumber, exercises }: HandIn, participant?: Participant): string {
  const answers = hashText(JSON.stringify([name, exercises])).toString(36);
  return [studentNumberOf(studentNumber), participant?.id ?? "", answers].join("/");
}

/** A file that does not even begin like a hand-in is a damaged one only if it is named like one. */
function otherKindOfFile(path: string): FileTrouble {
  if (/\.(zip|rar|7z)$/i.test(path)) return { code: "innerArchive" };
  return { code: /\.json$/i.test(path) ? "packedDamaged" : "unwanted" };
}

function handedFile(assignment: Assignment, fingerprint: string, file: ArchivedFile): HandedFile {
  const origin = { path: file.path, participant: participantOf(file.path) };
  const unmarked = (trouble: FileTrouble, student?: string): UnmarkedFile => ({ ...origin, trouble, student });
  if ("trouble" in file) {
    const isOtherKind = file.trouble === "unwanted" || (file.trouble === "tooLarge" && !/\.json$/i.test(file.path));
    return unmarked(isOtherKind ? otherKindOfFile(file.path) : { code: file.trouble });
  }
  if (file.bytes.length === 0) return unmarked({ code: "emptyFile" });
  const read = attempt(() => readHandInFile(file.bytes));
  if (!read.ok) return unmarked({ code: "damaged", fault: read.faults[0] });
  const { packedAssignment, ...handIn } = read.value;
  const student = `${handIn.name}, ${handIn.studentNumber}`;
  if (handIn.assignment.id !== assignment.id)
    return unmarked({ code: "otherAssignment", title: handIn.assignment.title.slice(0, LONGEST_TITLE) }, student);
  if (handIn.assignment.fingerprint !== fingerprint || handIn.exercises.length !== assignment.exercises.length)
    return unmarked({ code: "otherVersion" }, student);
  return { ...origin, key: keyOf(handIn, origin.participant), handIn };
}

function unpacked(path: string, bytes: Uint8Array): ArchivedFile[] | ArchiveTrouble {
  // Word and Excel files are ZIP archives too.
  if (/\.zip$/i.test(path) || (isArchive(bytes) && !/\.(docx|xlsx|xlsm|pptx|od[tsp])$/i.test(path)))
    return filesInArchive(bytes, { mostBytes: LIMITS.bytes, beginsWell: beginsAsJson });
  if (!beginsAsJson(bytes)) return [{ path, trouble: "unwanted" }];
  return [bytes.length > LIMITS.bytes ? { path, trouble: "tooLarge" } : { path, bytes }];
}

/** One result for a loose file, and one for each file of an archive. Bad input is a result too, and never throws. */
export function handedFilesIn(assignment: Assignment, path: string, bytes: Uint8Array): HandedFile[] {
  const files = unpacked(path, bytes);
  if (typeof files === "string") return [{ path, trouble: { code: files } }];
  if (files.length === 0) return [{ path, trouble: { code: "emptyArchive" } }];
  const fingerprint = fingerprintOf(assignment);
  return files.map((file) => handedFile(assignment, fingerprint, file));
}

/** For a file that is too large even for an archive, and so is not read at all. */
export function tooLargeFile(path: string): UnmarkedFile {
  return {
    path,
    participant: participantOf(path),
    trouble: { code: /\.zip$/i.test(path) ? "archiveTooLarge" : "tooLarge" },
  };
}
