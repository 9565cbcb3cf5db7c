import type { Assignment } from "../core/assignments/assignment";
import { fault } from "../core/fault";
import { ARCHIVE_LIMITS } from "../core/marks/archive";
import { type HandedFile, handedFilesIn, type ReceivedHandIn, tooLargeFile } from "../core/marks/handed-files";
import { markHandIn } from "../sheet/marks/mark-hand-in";

export interface DroppedFile {
  /** With its folders, if a folder was dropped. */
  path: string;
  file: File;
}

/** A dropped file is read, and a hand-in is marked. */
export type MarkingJob = DroppedFile | ReceivedHandIn;

let assignment: Assignment;

async function read({ path, file }: DroppedFile): Promise<HandedFile[]> {
  if (file.size > ARCHIVE_LIMITS.bytes) return [tooLargeFile(path)];
  try {
    return handedFilesIn(assignment, path, new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    return [{ path, trouble: { code: "unreadable", fault: fault("cannotRead", { reason: (error as Error).name }) } }];
  }
}

/** The first message is the assignment. Each later one is a job, and gets one reply. */
onmessage = async ({ data }: MessageEvent<Assignment | MarkingJob>): Promise<void> => {
  if ("format" in data) assignment = data;
  else postMessage("file" in data ? await read(data) : [markHandIn(assignment, data)]);
};
