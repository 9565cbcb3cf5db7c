import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { attempt, fault, Refusal } from "../core/fault";
import { decodeText } from "../core/files/decode";
import type { Problem } from "../core/problem/problem";
import { variantName } from "../core/variant-name";
import { InputError, solve } from "../library";
import { wordFaults } from "../library/source";
import { CLI } from "../text/cli";
import { type Language, type Phrase, phrase, plainText } from "../text/message";
import { jsonPieces } from "./json";
import { readBytes } from "./read-bytes";

const BAD_INPUT = 2;
const DEFAULT_PORT = 4173;
const BOOK_OPTIONS = {
  angles: { type: "string" },
  east: { type: "string" },
  datum: { type: "string" },
  precision: { type: "string", multiple: true },
  answer: { type: "string", multiple: true },
} as const;
const OPTIONS = {
  port: { type: "string" },
  lang: { type: "string" },
  json: { type: "boolean" },
  all: { type: "boolean" },
  variant: { type: "string" },
  worksheet: { type: "string" },
  columns: { type: "string" },
  ...BOOK_OPTIONS,
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

const args = process.argv.slice(2);
const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true, strict: false });
const locale = values.lang ?? (process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG);
const language: Language = String(locale).startsWith("sl") ? "sl" : "en";

function fail(...reasons: Phrase[]): void {
  for (const reason of reasons) console.error(plainText(reason, language));
  process.exitCode = BAD_INPUT;
}

function tell(file: string | undefined, message: string): void {
  console.error(`${file ? `${file}: ` : ""}${message}`.replace(/\p{Cc}/gu, " "));
}

async function print(pieces: Iterable<string>): Promise<void> {
  try {
    await pipeline(Readable.from(pieces), process.stdout);
  } catch (error) {
    // A reader that has seen enough, such as `head`, closes the pipe. That is not a failure.
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}

function isBook(files: string[]): boolean {
  if (files.length > 1 || /\.xls[xm]$/i.test(files[0])) return true;
  if (!/\.(csv|tsv|txt|gsi|rw5|raw|sdr|gt7|m5|dat)$/i.test(files[0])) return false;
  const text = attempt(() => decodeText(readBytes(files[0])));
  return !text.ok || !/^\s*[<{[]/.test(text.value);
}

/** The problem of a field book, or nothing if the book has faults or open questions, which are then printed. */
async function readBook(files: string[]): Promise<Problem | undefined> {
  const { problem, told } = await (await import("./book")).readBookFiles(files, values);
  for (const { file, said } of told) tell(file, plainText(said, language));
  return problem;
}

/** Runs a command on `file`, and words whatever it refuses. */
async function reporting(file: string, command: () => Promise<void>): Promise<void> {
  try {
    await command();
  } catch (error) {
    const refusal = error instanceof Refusal ? new InputError(wordFaults(error.faults, language)) : error;
    const isBadInput = refusal instanceof InputError;
    const internal = fault("internal", { reason: (error as Error).message });
    for (const message of isBadInput ? refusal.messages : wordFaults([internal], language)) tell(file, message);
    process.exitCode = isBadInput ? BAD_INPUT : 1;
  }
}

async function runSolve(files: string[]): Promise<void> {
  const options = {
    all: values.all === true,
    language,
    onWarning: (message: string) => tell(files.join(", "), message),
  };
  const source = isBook(files) ? await readBook(files) : readBytes(files[0]);
  if (!source) return fail();
  if (values.json) return await print(jsonPieces(solve(source, options)));
  // The outlines and their sentences are half of the command, and JSON needs none of them.
  const { solutionAsText } = await import("./text");
  await print([solutionAsText(source, options)]);
}

async function runExercises(): Promise<void> {
  const { bankAsJson, bankAsText } = await import("./exercises");
  await print([values.json ? bankAsJson() : bankAsText(language)]);
}

async function runDraw(exercise: string, variant: string): Promise<void> {
  const { drawnFile } = await import("./exercises");
  await print([await drawnFile(exercise, variantName(variant))]);
}

async function runMark([assignment, ...handIns]: string[]): Promise<void> {
  const { markFiles } = await import("./mark");
  const [worksheet, columns] = [values.worksheet, values.columns].map((value) => value?.toString());
  const settings = {
    language,
    worksheet,
    columns,
    tell: (file: string, said: Phrase) => tell(file, plainText(said, language)),
  };
  const { csv, marked } = markFiles(assignment, handIns, settings);
  await print([csv]);
  if (marked === 0) fail(phrase(CLI.nothingMarked));
}

async function runServer(): Promise<void> {
  const text = String(values.port ?? DEFAULT_PORT);
  if (!/^\d+$/.test(text) || Number(text) > 65535) return fail(phrase(CLI.badPort, { text }));
  const { serve } = await import("./serve");
  const site = fileURLToPath(new URL("../dist", import.meta.url));
  try {
    // The usual port keeps the browser's saved work in reach; any other will do if it is taken and none was asked for.
    const address = await serve(site, Number(text)).catch((error: Error) =>
      values.port ? Promise.reject(error) : serve(site, 0),
    );
    console.log(plainText(phrase(CLI.serving, { address }), language));
  } catch (error) {
    fail(phrase(CLI.cannotListen, { port: text, reason: (error as NodeJS.ErrnoException).code ?? "" }));
  }
}

const isKnown =
  Object.keys(values).every((name) => name in OPTIONS) && [undefined, "en", "sl"].includes(values.lang as string);
const [command, ...files] = positionals;
const hasBookFlags = Object.keys(BOOK_OPTIONS).some((name) => name in values);
if (values.help) console.log(plainText(phrase(CLI.usage), language));
else if (values.version)
  console.log(
    (JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")) as { version: string }).version,
  );
else if (isKnown && command === "solve" && files.length > 0 && (isBook(files) || !hasBookFlags))
  void reporting(files.join(", "), () => runSolve(files));
else if (isKnown && command === "exercises" && files.length === 0) void runExercises();
else if (isKnown && command === "draw" && files.length === 1 && typeof values.variant === "string")
  void reporting(files[0], () => runDraw(files[0], String(values.variant)));
else if (isKnown && command === "mark" && files.length > 1 && !values.json)
  void reporting(files[0], () => runMark(files));
else if (isKnown && command === undefined && !values.json && !hasBookFlags) void runServer();
else fail(phrase(CLI.badArguments, { text: args.join(" ") }), phrase(CLI.usage));
