import { recordText, storeIfPossible } from "./storage";
import { exerciseOfWork } from "./work-key";

const SEEN_FOLDER = "solution-seen/";

export function noteSolutionSeen(workKey: string): void {
  storeIfPossible(SEEN_FOLDER + exerciseOfWork(workKey), true);
}

export function hasSeenSolution(workKey: string): boolean {
  return recordText(SEEN_FOLDER + exerciseOfWork(workKey)) !== null;
}
