/** How far an exercise is. */
export interface WorkProgress {
  /** The required blanks that the student has solved, and all of them. */
  done: number;
  count: number;
  /** How many answers and formulas were revealed. */
  revealed: number;
  /** Nothing that is required is left to fill in. It is solved only if none of that was revealed. */
  isComplete: boolean;
  isSolved: boolean;
  /** The first step with a blank that is still open or wrong. */
  step?: number;
  /** Where the student writes the model: how many formulas are right, while some are still missing. */
  formulas?: number;
}
