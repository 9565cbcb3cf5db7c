import { attempt, type Fault, mapAll, refuse, within } from "../core/fault";
import { nameText } from "../core/formula/names";
import { range } from "../core/lists";
import { unitNamed } from "../core/measure/units";
import type { Method } from "../core/problem/methods";
import { FORMAT, type Problem } from "../core/problem/problem";
import { seededRandom } from "../core/random";
import { splitMeasured } from "../core/reading/measured";
import { readSigmaMultiple, readValue } from "../core/reading/read";
import { isShare, readSigma } from "../core/reading/sigma";
import { unlikelySigma } from "../core/reading/unlikely";
import type { Task } from "../sheet/task";
import { phrase } from "../text/message";
import type { Data, Example, ExampleOptions, Field, Inputs, Row } from "./example";

export function settingOf({ list, methods, choice }: Example, inputs: Inputs, method?: string): ExampleOptions {
  const count = Number(inputs.count);
  const options = Object.keys(choice?.options ?? {});
  return {
    choice: options.includes(inputs.choice) ? inputs.choice : (options[0] ?? ""),
    count: list && Number.isInteger(count) && count >= list.least && count <= list.most ? count : (list?.initial ?? 0),
    method: methods.includes(method as Method) ? (method as Method) : methods[0],
  };
}

function textOf(field: Field, inputs: Inputs): string {
  return inputs[field.key] ?? field.initial;
}

/** The observation whose variance a text names as σ₀², however it is spelt. */
export function referenceNamed(text: string, rows: Row[]): string | undefined {
  const name = text.trim().replace(/^(?:σ|sigma)_?(.+?)(?:²|\^2)$/u, "$1");
  return rows.find((row) => row.section === "observations" && nameText(row.name) === nameText(name))?.name;
}

/** σ₀² is an observation's name, a multiple of σ², or a value. */
function readReference(text: string, field: Field, rows: Row[]): string {
  const named = referenceNamed(text, rows);
  if (named) return named;
  return field.unit === "σ²" ? String(readSigmaMultiple(text, 2)) : readValue(text, unitNamed(field.unit)).complete;
}

function readField(field: Field, text: string, rows: Row[]): string | undefined {
  if (field.whenEmpty && text.trim() === "") return undefined;
  if (field.part === "reference") return readReference(text, field, rows);
  const unit = unitNamed(field.unit);
  // What a share such as 2 ppm comes to is worked out with the problem, which knows the value.
  if (field.part === "sigma" && isShare(text, unit)) return readSigma(text, 1, unit).complete;
  const { value, complete } = readValue(text, unit);
  const [low, high] = field.range ?? [-Infinity, Infinity];
  if (value / unit.factor <= low || value / unit.factor >= high) {
    if (high === Infinity) refuse("notPositive", { text });
    refuse("outOfRange", { low: low + field.unit, high: high + field.unit });
  }
  return complete;
}

/** Of the fields that share a value, an empty one takes the one above it, or else the first that is filled. */
export function sharedValues(
  fields: Field[],
  valueOf: (field: Field) => string | undefined,
): Map<Field, string | undefined> {
  const sharing = fields.filter(({ whenEmpty }) => whenEmpty === "shared");
  let shared = sharing.map(valueOf).find(Boolean);
  return new Map(sharing.map((field) => [field, (shared = valueOf(field) ?? shared)]));
}

/** The two fields' texts for a row whose value was typed with its σ, as in 32.51 ± 0.02 m; otherwise nothing. */
export function spreadOverRow({ fields: [field, second] }: Row, text: string): Inputs {
  const unit = field?.part === "value" && second?.part === "sigma" ? unitNamed(field.unit) : undefined;
  const split = unit && attempt(() => splitMeasured(text, unit));
  if (!split?.ok || split.value.sigma === undefined) return {};
  const { value, sigma } = split.value;
  // A bare σ is in its value's unit, which need not be that of the σ's field.
  const read = attempt(() => readSigma(sigma, 1, readValue(value, unit).unit).complete);
  return { [field.key]: value, [second.key]: read.ok ? read.value : sigma };
}

/** A field's text with its unit spelt out, where it can be read. */
export function completed(field: Field, text: string): string {
  const read = attempt(() => readValue(text, unitNamed(field.unit)));
  return read.ok ? read.value.complete : text;
}

/** A question about a σ that was typed with a unit too coarse for its value. */
export function sigmaQuestion({ fields: [field, second] }: Row, [value, sigma]: string[]): Fault | undefined {
  const hasUnit = second?.part === "sigma" && field.part === "value" && completed(second, sigma) === sigma.trim();
  return hasUnit ? unlikelySigma(completed(field, value), sigma.trim()) : undefined;
}

function dataOf(rows: Row[], given: Inputs): Data {
  const spread = rows.map((row) => (row.fields.length > 1 ? spreadOverRow(row, textOf(row.fields[0], given)) : {}));
  const inputs: Inputs = Object.assign({}, given, ...spread);
  const fields = rows.flatMap((row) => row.fields);
  const texts = mapAll(fields, (field) =>
    within({ section: "form", name: field.key }, () => readField(field, textOf(field, inputs), rows)),
  );
  const typed = new Map(fields.map((field, i) => [field, texts[i]]));
  const read = new Map([...typed, ...sharedValues(fields, (field) => typed.get(field))]);
  const first = ({ fields: [field] }: Row): string => read.get(field) ?? "";
  const of = (section: Row["section"]): Row[] => rows.filter((row) => row.section === section);
  const parts = {
    constants: of("constants").map((row) => ({ name: row.name, value: first(row) })),
    observations: of("observations").map(({ name, fields: filled }) => ({
      name,
      ...Object.fromEntries(filled.flatMap((field) => (read.get(field) ? [[field.part, read.get(field)]] : []))),
    })),
    correlations: of("correlations").map((row) => ({ between: row.between, rho: first(row) })),
    unknowns: of("unknowns").map((row) => ({ name: row.name, approx: first(row) })),
    referenceVariance: of("referenceVariance").map(first)[0],
    target: of("target").map((row) => ({ result: row.name, sigma: first(row) }))[0],
  };
  return {
    format: FORMAT,
    ...Object.fromEntries(Object.entries(parts).filter(([, part]) => (Array.isArray(part) ? part.length > 0 : part))),
  };
}

/** An example's form as a Problem that could be saved, and as a task to solve. */
export function exampleTask(example: Example, inputs: Inputs, method?: string): Task & { source: Problem } {
  const setting = settingOf(example, inputs, method);
  const data = dataOf(example.rows(setting.count), inputs);
  const source = example.problem(data, setting);
  const otherMethod = example.methods.find((candidate) => candidate !== setting.method);
  return {
    ...(example.expand?.(source) ?? { problem: source }),
    source,
    title: phrase(example.title),
    layout: example.layoutFor?.(setting) ?? example.layout,
    origin: example.isFromCourse ? "course" : "workbook",
    reasoning: example.reasoning?.(setting),
    statement: (givens) => example.statement(givens, setting),
    figure: example.figure,
    other: example.compared
      ? example.compared(data, setting)
      : otherMethod && example.problem(data, { ...setting, method: otherMethod }),
  };
}

/** The field to explain a fault at: its own, or else the one last typed in, which must have caused it. */
export function fieldOf({ place, details }: Fault, rows: Row[], lastEdited: string | undefined): string | undefined {
  const keys = rows.flatMap(({ fields }) => fields.map(({ key }) => key));
  const bySection = { correlations: "rho", referenceVariance: "referenceVariance", target: "target" }[
    place.section ?? ""
  ];
  const placed = [`${place.name}.${place.field}`, place.name, bySection].find(
    (key) => key !== undefined && keys.includes(key),
  );
  if (["alpha", "power", "iterations"].includes(place.section ?? "")) return undefined;
  return (
    placed ??
    lastEdited ??
    String(details.names)
      .split(", ")
      .find((name) => keys.includes(name))
  );
}

function rowsOfItem(example: Example, count: number, item: number): Row[] {
  return example.rows(count).filter((row) => row.item === item);
}

/** The inputs with one item of the list taken out, and those after it moved up. Each keeps the σ that it had. */
export function withoutItem(example: Example, inputs: Inputs, item: number): Inputs {
  const { count } = settingOf(example, inputs);
  const items = range(count).map((index) => rowsOfItem(example, count, index).flatMap(({ fields }) => fields));
  const [kept, places] = [items.toSpliced(item, 1).flat(), items.slice(0, -1).flat()];
  const next: Record<string, string> = { ...inputs, count: String(count - 1) };
  places.forEach(({ key }, i) => (next[key] = textOf(kept[i], inputs)));
  for (const { key, initial } of items[count - 1]) next[key] = initial;
  const sharedIn = (fields: Field[], texts: Inputs): Map<Field, string | undefined> =>
    sharedValues(fields, (field) => textOf(field, texts).trim() || undefined);
  const before = sharedIn(items.flat(), inputs);
  // An empty σ that was taken from the removed row is written out.
  for (const [i, place] of places.entries()) {
    const shared = before.get(kept[i]);
    if (shared && sharedIn(places, next).get(place) !== shared) next[place.key] = shared;
  }
  return next;
}

/** What the rows with these names are called once one item of the list is taken out. That item's own rows are dropped. */
export function namesAfterRemoval(example: Example, inputs: Inputs, item: number, names: string[]): string[] {
  const { count } = settingOf(example, inputs);
  return names.flatMap((name) => {
    const index = example.rows(count).find((row) => row.name === name)?.item;
    if (index === undefined || index <= item) return index === item ? [] : [name];
    const place = rowsOfItem(example, count, index).findIndex((row) => row.name === name);
    return [rowsOfItem(example, count, index - 1)[place].name];
  });
}

export function variantInputs(example: Example, variant: string): Inputs {
  return variant === "" ? {} : example.variant(seededRandom(`${example.id}/${variant}`));
}
