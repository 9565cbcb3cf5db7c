import { Refusal } from "../core/fault";
import { KIND_PRECISIONS, type Network } from "../core/problem/network";
import { FORMAT, type Problem } from "../core/problem/problem";
import { sizeLimitOf, sourcesIn } from "../core/tables/cells/files";
import type { Source } from "../core/tables/cells/source";
import { stackedTables } from "../core/tables/cells/stacked";
import { type BookReading, readTables, type TableReading } from "../core/tables/read";
import { ANGLE_UNITS } from "../core/tables/rows/angles";
import type { Decision } from "../core/tables/trials/settle";
import type { TableAnswers } from "../core/tables/vocabulary/question";
import { isAmong, ROLES, type Subject, unitsFor, UNREAD } from "../core/tables/vocabulary/roles";
import { CLI } from "../text/cli";
import { describeSkipped, wordsFor } from "../text/decisions";
import { describeFault } from "../text/faults/describe";
import { type Phrase, phrase } from "../text/message";
import { READING } from "../text/tables";
import { readBytes } from "./read-bytes";

export interface BookFlags {
  angles?: unknown;
  east?: unknown;
  datum?: unknown;
  precision?: unknown[];
  answer?: unknown[];
}

/** A line for standard error, with the file that it is about. */
export interface Diagnostic {
  file?: string;
  said: Phrase;
}

const CHOICES = { angles: Object.keys(ANGLE_UNITS), east: ["y", "x"], datum: ["fixed", "all"] };

function pairsOf(values: unknown[] = []): [string, string][] {
  return values.map((value) => {
    const [key, ...rest] = String(value).split("=");
    return [key, rest.join("=")];
  });
}

function badFlags(flags: BookFlags): Phrase[] {
  const bad = (flag: string, text: unknown, known: readonly string[]): Phrase =>
    phrase(CLI.badFlag, { flag, text: text === true ? "" : String(text), known: known.join(" | ") });
  return [
    ...Object.entries(CHOICES).flatMap(([name, known]) => {
      const value = flags[name as keyof typeof CHOICES];
      return value === undefined || known.includes(String(value)) ? [] : bad(`--${name}`, value, known);
    }),
    ...pairsOf(flags.precision).flatMap(([kind, value], i) =>
      isAmong(KIND_PRECISIONS, kind) && value
        ? []
        : bad(
            "--precision",
            flags.precision?.[i],
            KIND_PRECISIONS.map((known) => `${known}=…`),
          ),
    ),
    ...pairsOf(flags.answer).flatMap(([key, value]) => {
      const roles = [...new Set([...ROLES.networkPoints, ...ROLES.networkObservations, ...UNREAD])];
      const known = key.startsWith("role:")
        ? roles
        : key.startsWith("unit:")
          ? [...new Set(roles.flatMap(unitsFor))]
          : key.startsWith("table:")
            ? ["networkPoints", "networkObservations", "none"]
            : undefined;
      return value && (known?.includes(value) ?? true) ? [] : bad(`--answer ${key}=`, value, known ?? ["…"]);
    }),
  ];
}

/** The answers that are to no question, or are none of its options. */
function strayAnswers(flags: BookFlags, { decisions, tables }: BookReading): Phrase[] {
  return pairsOf(flags.answer).flatMap(([key, value]) => {
    const [topic, table, column] = key.split(":");
    const decision = decisions.find((one) => one.key === key);
    const isOfTable = ["role", "unit"].includes(topic)
      ? tables[Number(table) - 1]?.columns.some(({ index }) => index === Number(column) - 1)
      : ["table", "skip"].includes(topic) && tables[Number(table) - 1];
    return isOfTable || decision?.options.includes(value) ? [] : phrase(CLI.strayAnswer, { text: `${key}=${value}` });
  });
}

function flagFor({ key }: Decision, option: string): string {
  const word = key in CHOICES ? option : `${key}=${option}`;
  return `--${key in CHOICES ? key : "answer"} ${/^[\w:=.°²-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`}`;
}

/** An open question with the flag for each option, or what was taken without asking. */
function tell(decision: Decision, { tables }: BookReading): Diagnostic[] {
  const { status, answer, better, options, table = 0 } = decision;
  const words = wordsFor(decision, tables);
  const taken = { topic: words.topic, option: words.option(answer) };
  const said = [
    ...(status === "open" ? [words.question] : []),
    ...(status === "fits" || status === "presumed"
      ? [phrase(status === "fits" ? READING.takenByFit : READING.taken, taken)]
      : []),
    ...(better
      ? [
          phrase(READING.better, {
            option: phrase(CLI.option, { flag: flagFor(decision, better), option: words.option(better) }),
          }),
        ]
      : []),
  ].map((line): Diagnostic => ({ file: decision.topic === "name" ? undefined : tables[table].name, said: line }));
  const offered = options.map((option) => ({
    said: phrase(CLI.offered, { flag: flagFor(decision, option), option: words.option(option) }),
  }));
  const { subject } = tables[table];
  if (decision.topic === "role" && subject) {
    const roles = ROLES[subject].filter((role) => !options.includes(role)).join(" ");
    offered.push({ said: phrase(CLI.otherRole, { key: decision.key, roles }) });
  }
  return status === "open" ? [...said, ...offered] : said;
}

async function sourcesOf(files: string[], told: Diagnostic[]): Promise<Source[]> {
  const sources: Source[] = [];
  for (const [index, file] of files.entries()) {
    const either: Subject[] = ["networkPoints", "networkObservations"];
    try {
      const found = await sourcesIn(file, readBytes(file, sizeLimitOf(file)), either);
      sources.push(
        ...found.map((source) =>
          source.isSheet || files.length === 1
            ? source
            : { ...source, subjects: index === 0 ? either : either.toReversed(), isExpected: true },
        ),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      told.push(...error.faults.map((found) => ({ file, said: describeFault(found) })));
    }
  }
  return sources.flatMap(stackedTables);
}

function remarksOf({ name: file, skipped, remarks }: TableReading): Diagnostic[] {
  return [...skipped.map(describeSkipped), ...remarks.map(describeFault)].map((said) => ({ file, said }));
}

/** Why the field book cannot be solved as it is read. Of the reasons, only those to be dealt with first are given. */
function obstaclesOf(reading: BookReading, files: string[], flags: BookFlags): Diagnostic[] {
  const { tables, decisions, network, lacking } = reading;
  const faults = tables.flatMap(({ name: file, faults: found }) =>
    found.map((one) => ({ file, said: describeFault(one) })),
  );
  const [{ subject, faults: ofFirst }] = tables;
  const hasDatum = flags.datum === "all" || network?.points.some(({ fixed }) => fixed);
  const isWhole = subject === "networkObservations" && hasDatum;
  const isNoTable = ofFirst.some(({ code }) => code === "instrumentFile");
  if (tables.length === 1 && !isWhole && !isNoTable && !/\.xls[xm]$/i.test(files[0]))
    return [{ file: files[0], said: phrase(CLI.twoTables) }];
  // A fault may come from a column's wrong role. Other questions wait until the faults are mended.
  const questions = decisions
    .filter(({ status, topic }) => status === "open" && (faults.length === 0 || topic === "role"))
    .flatMap((decision) => tell(decision, reading));
  const found = [...questions, ...faults, ...strayAnswers(flags, reading).map((said) => ({ said }))];
  if (found.length > 0) return found;
  if (!network) return [{ file: files[0], said: phrase(CLI.noTables) }];
  const needed = lacking.map((kind) => `--precision ${kind}=…`).join(" ");
  return needed ? [{ said: phrase(CLI.lacking, { flags: needed }) }] : [];
}

/** A field book from its tables, with all that was noticed. There is no problem where the page would ask or refuse. */
export async function readBookFiles(
  files: string[],
  flags: BookFlags,
): Promise<{ problem?: Problem; told: Diagnostic[] }> {
  const refusals: Diagnostic[] = badFlags(flags).map((said) => ({ said }));
  const sources = await sourcesOf(files, refusals);
  if (refusals.length > 0) return { told: refusals };

  const byFlags = (["angles", "east"] as const).flatMap((name) => (flags[name] ? [[name, flags[name]]] : []));
  const answers: TableAnswers = Object.fromEntries([...byFlags, ...pairsOf(flags.answer)]);
  const base: Network = {
    points: [],
    observations: [],
    ...(flags.precision && { precisions: Object.fromEntries(pairsOf(flags.precision)) }),
    ...(flags.datum === "all" && { datum: "all" }),
  };
  const reading = readTables(sources, { network: base }, answers);
  const obstacles = obstaclesOf(reading, files, flags);
  if (obstacles.length > 0) {
    // What is hidden or missing in the cells may be the reason, so it is told now. The rest may change with the answers.
    const hiding = reading.tables.map((table) => ({
      ...table,
      skipped: table.skipped.filter(({ reason }) => reason === "hidden"),
      remarks: table.remarks.filter(({ code }) =>
        isAmong(["hiddenSheet", "hiddenColumns", "missingValues", "datesForNames"], code),
      ),
    }));
    return { told: [...obstacles, ...hiding.flatMap(remarksOf)] };
  }
  const told = [
    ...reading.tables.flatMap(remarksOf),
    ...reading.decisions.flatMap((decision) => tell(decision, reading)),
    ...reading.remarks.map((found) => ({ said: describeFault(found) })),
  ];
  return { problem: { format: FORMAT, method: "parametric", network: reading.network }, told };
}
