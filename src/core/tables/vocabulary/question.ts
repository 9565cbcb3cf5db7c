export type Topic =
  "role" | "unit" | "angles" | "east" | "mirror" | "known" | "name" | "sets" | "chain" | "inclined" | "thousands";

/** Something that a table can be read in more than one way. */
export interface TableQuestion {
  key: string;
  topic: Topic;
  /** The first is read until there is an answer. */
  options: string[];
  /**
   * An `open` one needs an answer. A `presumed` one follows a convention, which is told. A `stated` one follows the
   * table's own words, and comes up only if they do not fit.
   */
  certainty: "open" | "presumed" | "stated";
  /** Whether the redundancy can tell its options apart. */
  isTriable?: boolean;
  table?: number;
  column?: number;
  /** The name or the cell that it is about. */
  example?: string;
}

/** By the questions' keys. */
export type TableAnswers = Readonly<Record<string, string>>;

/** One pass through the tables, which notes every question that it meets. */
export interface Inquiry {
  answers: TableAnswers;
  asked: Map<string, TableQuestion>;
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
