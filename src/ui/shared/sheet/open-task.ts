import { type ReactNode, useState } from "react";
import type { Outcome } from "../../../core/fault";
import type { Sheet } from "../../../sheet/sheet";
import type { SolvedTask, Tuning } from "../../../sheet/task";
import type { LinkContent } from "../../../state/links";
import type { RouteChange } from "../../../state/route";
import type { SavedWork } from "../../../state/work";
import type { Drag } from "../figure/FigureView";

/** What stands beside a sheet, on the page and on slides. */
export interface OpenSheet {
  workKey: string;
  /** The last one that could be solved. */
  solved: SolvedTask | undefined;
  isOutOfDate: boolean;
  form: ReactNode;
  /** In place of the sheet's own figure. */
  customFigure?: ReactNode;
  /** Absent where dragging would rewrite what the reader typed. */
  drag?: Drag;
  /** Opens a copy in which the points can be dragged. */
  startDragging?(): void;
  /** In such a copy, the way back to the measured values. */
  measured?: RouteChange;
  /** What a link to it must carry. */
  carried: LinkContent;
}

/** What a workbook is about. An example and a problem from the editor each supply one, and get every view in return. */
export interface OpenTask extends OpenSheet {
  work: SavedWork;
  tuning: Tuning;
  tune(change: Tuning): void;
  underTitle?: ReactNode;
  /** Above and below the steps. */
  before?: ReactNode;
  after?: ReactNode;
  /** Buttons beside the one for sharing. */
  actions?: ReactNode;
  /** In Practice, New numbers stands in the row of tools, and not only among the options. */
  showsNewNumbers?: boolean;
  isEditor?: boolean;
  /** What a link to one of its variants must carry. */
  carriedForVariants: LinkContent;
  solveVariant(variant: string): Outcome<SolvedTask>;
}

export interface ViewProps<Open extends OpenSheet = OpenTask> {
  openTask: Open;
  sheet: Sheet;
}

/** The value of the last outcome that had one. */
export function useLastGood<T>(outcome: Outcome<T> | undefined, fallback?: () => T | undefined): T | undefined {
  const [last, setLast] = useState(() => (outcome?.ok ? outcome.value : fallback?.()));
  if (outcome?.ok && outcome.value !== last) setLast(outcome.value);
  return outcome?.ok ? outcome.value : last;
}
