import type { Skipped } from "../core/tables/cells/cells";
import type { TableReading } from "../core/tables/read";
import type { Decision } from "../core/tables/trials/settle";
import type { ColumnRole } from "../core/tables/vocabulary/roles";
import { ROLE_NAMES } from "./column-roles";
import { type Params, type Phrase, phrase, verbatim } from "./message";
import { OPTIONS, QUESTIONS, READING, SKIP_REASONS, TAKEN } from "./tables";

export interface DecisionWords {
  question: Phrase;
  /** What it is about, to stand before its answer. */
  topic: Phrase;
  option(option: string): Phrase;
}

export function unitWords(unit: string): Phrase {
  return unit === "packed" ? phrase(OPTIONS["unit packed"]) : verbatim(unit);
}

/** The same words in the page and on the command line. */
export function wordsFor(
  { topic, table, column, example = "", count = 1 }: Decision,
  tables: TableReading[],
): DecisionWords {
  const heading = tables[table ?? -1]?.columns.find(({ index }) => index === column)?.text;
  const kind =
    topic === "role" && !heading ? "unnamedRole" : topic === "east" && column !== undefined ? "unnamedEast" : topic;
  const number = (column ?? 0) + 1;
  const params: Params = { example, count, number, column: heading || number };
  return {
    question: phrase(QUESTIONS[kind], params),
    topic: phrase(TAKEN[kind], params),
    option: (option) => {
      if (topic === "name") return option === example ? phrase(READING.newPoint, { name: option }) : verbatim(option);
      const message = topic === "role" ? ROLE_NAMES[option as ColumnRole] : OPTIONS[`${kind} ${option}`];
      return message ? phrase(message) : verbatim(option);
    },
  };
}

export function describeSkipped({ line, reason, text }: Skipped): Phrase {
  return phrase(READING.skipped, { line, text, reason: phrase(SKIP_REASONS[reason]) });
}
