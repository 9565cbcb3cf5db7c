export type Topic =
  // About a column.
  | "role"
  | "unit"
  | "zeros"
  | "derived"
  // About a table.
  | "angles"
  | "thousands"
  | "feet"
  | "chain"
  | "sets"
  | "setUps"
  | "vertical"
  | "inclined"
  | "targets"
  | "signs"
  | "inverted"
  | "benchmark"
  | "known"
  | "zeroPositions"
  | "zeroHeights"
  | "repeated"
  | "replaced"
  // About the whole field book.
  | "east"
  | "mirror"
  | "name";

/** Something about the tables that can be read in more than one way. */
export interface TableQuestion {
  key: string;
  topic: Topic;
  /** The first is used until there is an answer. */
  options: string[];
  /**
   * - `open`: it needs an answer.
   * - `presumed`: the first option is taken, and the user is told.
   * - `stated`: the table itself says the first option. The question comes up only if the observations do not fit it.
   */
  certainty: "open" | "presumed" | "stated";
  /** Whether adjusting the observations with each option can tell the options apart. */
  isTriable?: boolean;
  table?: number;
  column?: number;
  /** The name or the cell that it is about. */
  example?: string;
  /** How many rows or points it is about, where its sentence says so. */
  count?: number;
}

/** By the questions' keys. */
export type TableAnswers = Readonly<Record<string, string>>;

/** The answers for one pass through the tables, and the questions that the pass has met so far. */
export interface Inquiry {
  answers: TableAnswers;
  asked: Map<string, TableQuestion>;
  /** Records the question, and returns its answer, or its first option if it has none. It never waits. */
  ask(question: TableQuestion): string;
}

export function inquiryWith(answers: TableAnswers): Inquiry {
  const asked = new Map<string, TableQuestion>();
  return {
    answers,
    asked,
    ask: (question) => {
      const first = asked.get(question.key) ?? question;
      asked.set(question.key, first);
      return answers[first.key] ?? first.options[0];
    },
  };
}

/** Tables and columns are counted from 1 in a key, as people type it after `--answer`. */
export function keyOf(topic: string, ...indices: number[]): string {
  return [topic, ...indices.map((index) => index + 1)].join(":");
}
