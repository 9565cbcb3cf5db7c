// The marks that an instructor has changed, and their comments. One record holds those of one assignment.
import type { HandInChoices, MarkingChoices } from "../core/marks/marking-choices";
import { isObject } from "./is-same";
import { type RecordKind, updateRecord, useRecord } from "./storage";

export const MARKS_FOLDER = "marks/";

function isSoundChoices(data: unknown): boolean {
  if (!isObject(data)) return false;
  const { points = {}, comment = "", counts = true } = data;
  const arePoints = isObject(points) && Object.values(points).every((value) => typeof value === "number" && value >= 0);
  return arePoints && typeof comment === "string" && typeof counts === "boolean";
}

export const MARKING_CHOICES: RecordKind<MarkingChoices> = {
  empty: {},
  isSound: (data) => isObject(data) && Object.values(data).every(isSoundChoices),
};

export function useMarkingChoices(assignmentId: string): MarkingChoices {
  return useRecord(MARKING_CHOICES, MARKS_FOLDER + assignmentId);
}

function updateChoices(assignmentId: string, key: string, change: (choices: HandInChoices) => HandInChoices): void {
  updateRecord(MARKING_CHOICES, MARKS_FOLDER + assignmentId, (all) => ({
    ...all,
    [key]: { ...all[key], ...change(all[key] ?? {}) },
  }));
}

/** Without `points`, the part goes back to its computed mark. */
export function setPartPoints(assignmentId: string, key: string, part: string, points?: number): void {
  updateChoices(assignmentId, key, (choices) => {
    const others = Object.entries(choices.points ?? {}).filter(([changed]) => changed !== part);
    return { points: Object.fromEntries(points === undefined ? others : [...others, [part, points]]) };
  });
}

export function setComment(assignmentId: string, key: string, comment: string): void {
  updateChoices(assignmentId, key, () => ({ comment }));
}

/** Of the hand-ins in `group`, those in `counted` count. */
export function chooseCounted(assignmentId: string, group: string[], counted: string[]): void {
  for (const key of group) updateChoices(assignmentId, key, () => ({ counts: counted.includes(key) }));
}

/** For merging a backup. Where both have changed one mark, the one here stays; different comments are both kept. */
export function joinedChoices(here: MarkingChoices, incoming: MarkingChoices): MarkingChoices {
  const joined = (mine: HandInChoices = {}, theirs: HandInChoices = {}): HandInChoices => {
    const [first = "", second = ""] = [mine.comment, theirs.comment];
    return {
      counts: mine.counts ?? theirs.counts,
      points: (mine.points ?? theirs.points) && { ...theirs.points, ...mine.points },
      comment: first.includes(second) ? mine.comment : `${first}\n${second}`.trim(),
    };
  };
  return Object.fromEntries(
    Object.keys({ ...here, ...incoming }).map((key) => [key, joined(here[key], incoming[key])]),
  );
}
