/** What the instructor has decided about one hand-in. */
export interface HandInChoices {
  /** Points in place of the computed ones, by `exercise/part`, both counted from 0. */
  points?: Record<string, number>;
  comment?: string;
  /** Of several hand-ins from one student: whether this one counts. */
  counts?: boolean;
}

/** By the key of the hand-in. */
export type MarkingChoices = Readonly<Record<string, HandInChoices>>;

export function partKey(exercise: number, part: number): string {
  return `${exercise}/${part}`;
}
