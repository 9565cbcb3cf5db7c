import type { Assignment } from "../../../core/assignments/assignment";
import type { MarkRow } from "../../../sheet/marks/class-marks";

export interface MarksProps {
  assignment: Assignment;
  rows: MarkRow[];
  /** Opens the sheet of the hand-in with this key, or closes it. */
  onSelect(key: string | undefined): void;
}
