import { type ReactNode, useState } from "react";
import type { Outcome } from "../../core/fault";
import type { Study, Tuning } from "../../sheet/study";
import type { Carried } from "../../state/links";
import type { Work } from "../../state/work";
import type { Drag } from "../figure/FigureView";
import type { Scene } from "../sheet/scene";

/** What a workbook is about. An example and a problem from the editor each supply one, and get every view in return. */
export interface Subject {
  workKey: string;
  work: Work;
  tuning: Tuning;
  /** The last one that could be solved. */
  study: Study | undefined;
  isOutOfDate: boolean;
  form: ReactNode;
  /** Above and below the steps. */
  before?: ReactNode;
  after?: ReactNode;
  /** Buttons beside the one for sharing. */
  actions?: ReactNode;
  isEditor?: boolean;
  drag: Drag;
  /** What a link to it must carry, and what a link to one of its variants must. */
  carried: Carried;
  carriedForVariants: Carried;
  studyOf(variant: string): Outcome<Study>;
}

export interface ViewProps {
  subject: Subject;
  scene: Scene;
}

/** The value of the last outcome that had one. */
export function useLastGood<T>(outcome: Outcome<T> | undefined, fallback?: () => T | undefined): T | undefined {
  const [last, setLast] = useState(() => (outcome?.ok ? outcome.value : fallback?.()));
  if (outcome?.ok && outcome.value !== last) setLast(outcome.value);
  return outcome?.ok ? outcome.value : last;
}
