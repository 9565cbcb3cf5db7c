import { attempt, type Fault, fault, mapAll, type Place, refuse, within } from "../fault";
import { withDegreesConverted } from "../formula/degrees";
import { inferDimension, type Inferred, withPlainFactors } from "../formula/dimensions";
import { type Expression, literal, namesIn } from "../formula/expression";
import { type Equation, parseEquation } from "../formula/parse";
import { NAME } from "../formula/tokens";
import { LIMITS } from "../limits";
import { ANGLE, type Dimension, dimensionName, isAngle } from "../measure/dimension";
import { type Unit, unitNamed } from "../measure/units";
import { readValue } from "../reading/read";
import { bareAngle, bareLength, sharedLengthUnit } from "./bare-terms";
import type { ReadBlock } from "./covariances";
import {
  problemVocabulary,
  readApproximation,
  readRowFormula,
  withoutResults,
  withResultsWrittenOut,
} from "./formulas";
import type { Derived, Given, Slot, SlotKind, Unknown, Variables } from "./model";
import { readObservations } from "./observations";
import { type FormulaRow, isGiven, type Problem } from "./problem";

const SLOT_KINDS: SlotKind[] = ["constants", "observations", "unknowns", "definitions"];

/** The declared names, and the checks that a formula uses only those. */
export interface Scope extends Variables {
  /** The covariance matrices, which have already given the observations their σs. */
  blocks: ReadBlock[];
  equation(text: string): Equation;
  check(expression: Expression, place: Place): Inferred;
  /** Warnings so far: input that is valid, but probably not what the user meant. */
  warnings: Fault[];
  derive(section: "definitions" | "results", row: FormulaRow, index: number): Derived;
}

/** Refuses an invalid name, and suggests a valid one: ν_AB for ν_A^B, d_12 for d_{1,2} and A for ∠A. */
function refuseName(name: string, place: Place): never {
  const likely = name.replace(/[\^{},∠∡]|(?<=\p{L}) (?=\p{L})/gu, "");
  if (likely !== name && NAME.test(likely) && name.length <= LIMITS.nameLength)
    refuse("badName", { name, likely }, place);
  return refuse(name ? "badName" : "empty", { name }, place);
}

function declareNames(problem: Problem): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  const results = new Set<string>();
  const rows = [...SLOT_KINDS, "results" as const].flatMap((section) =>
    (problem[section] ?? []).map(({ name }, index) => ({ section, index, name: name.trim() })),
  );
  mapAll(rows, ({ section, index, name }) => {
    const place = { section, index, field: "name" };
    if (!NAME.test(name) || name.length > LIMITS.nameLength) refuseName(name, place);
    if (slots.has(name) || results.has(name)) refuse("declaredTwice", { name }, place);
    if (section === "results") results.add(name);
    else slots.set(name, { kind: section, index });
  });
  return slots;
}

/** The constants, observations and unknowns that a formula depends on, directly or through definitions. */
export function namesBehind(variables: Variables, expression: Expression, found = new Set<string>()): Set<string> {
  for (const { name } of namesIn(expression)) {
    if (found.has(name)) continue;
    found.add(name);
    const slot = variables.slots.get(name);
    if (slot?.kind === "definitions") namesBehind(variables, variables.definitions[slot.index].expression, found);
  }
  return found;
}

export function uses(variables: Variables, expression: Expression, kind: SlotKind): boolean {
  return [...namesBehind(variables, expression)].some((name) => variables.slots.get(name)?.kind === kind);
}

function checkApproximationOrder(variables: Variables): void {
  mapAll(variables.unknowns, ({ name, approx }, index) => {
    for (const used of namesBehind(variables, approx)) {
      const slot = variables.slots.get(used);
      if (slot?.kind === "unknowns" && slot.index >= index)
        refuse("usedTooEarly", { name: used }, { section: "unknowns", index, name, field: "approx" });
    }
  });
}

/** A warning where a formula contradicts its unit, unless a small number in it, such as the 2 of ab/2, is a length. */
function doubtedUnit(
  expression: Expression,
  unit: Unit,
  ofName: (name: string) => Inferred | undefined,
  place: Place,
): Fault[] {
  if (!unit.dimension || unit.dimension.label) return [];
  const hasLength = (part: Expression): boolean => namesIn(part).some(({ name }) => ofName(name)?.dimension?.length);
  const outcome = attempt(() => inferDimension(withPlainFactors(expression, hasLength), ofName));
  const found = outcome.ok && outcome.value.isCertain ? outcome.value.dimension : undefined;
  if (!found || found.label || found.length === unit.dimension.length) return [];
  return [fault("unitDoubted", { found: dimensionName(found), unit: unit.symbol }, { ...place, field: "unit" })];
}

export function readScope(problem: Problem, texOf: (name: string) => string): Scope {
  const slots = declareNames(problem);
  const inferred = new Map<string, Inferred>();
  const note = <T extends Pick<Derived, "name" | "dimension">>(variable: T, isCertain = true): T => {
    inferred.set(variable.name, {
      dimension: variable.dimension,
      isCertain: isCertain && variable.dimension !== undefined,
    });
    return variable;
  };
  const warnings: Fault[] = [];
  const givenNamed = (name: string): Given | undefined => {
    const { kind, index = 0 } = slots.get(name) ?? {};
    return kind === "constants" ? constants[index] : kind === "observations" ? observations[index] : undefined;
  };
  const vocabulary = problemVocabulary(problem);
  const withResults = problemVocabulary(problem, true);
  const results = new Map<string, Derived>();
  // This includes refused results, so that a fault is not repeated for each later result that uses them.
  const reached = new Set<string>();
  const pointedOut = new Set<string>();
  const bareTerm = (term: Expression, servesAs: Dimension, place: Place): Fault[] => {
    if (isAngle(servesAs)) return bareAngle(term, givenNamed, place);
    if (!lengthUnit || lengthUnit.factor === 1 || (term.kind === "name" && pointedOut.has(term.name))) return [];
    if (term.kind === "name") pointedOut.add(term.name);
    return bareLength(term, lengthUnit, problem, slots, place);
  };
  const ofName = (name: string): Inferred | undefined =>
    inferred.get(name) ?? (slots.has(name) ? { dimension: undefined, isCertain: false } : undefined);
  const check: Scope["check"] = (expression, place) =>
    inferDimension(expression, ofName, (term, servesAs) => warnings.push(...bareTerm(term, servesAs, place)));
  const converted = (expression: Expression): Expression =>
    withDegreesConverted(expression, (name) => isAngle(inferred.get(name)?.dimension));
  const equation = (text: string): Equation => {
    const typed = withoutResults(problem, () => parseEquation(text, vocabulary));
    const expression = converted(typed.expression);
    return expression === typed.expression
      ? typed
      : { ...typed, expression, left: converted(typed.left), right: converted(typed.right) };
  };

  const constants = mapAll(problem.constants ?? [], ({ name: typed, value: text }, index) => {
    const name = typed.trim();
    const { value, unit, decimals } = within({ section: "constants", index, name, field: "value" }, () =>
      readValue(text),
    );
    return note({ name, tex: texOf(name), value, unit, decimals, dimension: unit.dimension });
  });
  const { observations, blocks } = readObservations(problem, texOf);
  for (const observation of observations) note(observation);
  const lengthUnit = sharedLengthUnit(observations);

  const unknowns = mapAll(problem.unknowns ?? [], (row, index): Unknown => {
    const name = row.name.trim();
    const place = { section: "unknowns", index, name };
    const unit = within({ ...place, field: "unit" }, () => unitNamed(row.unit ?? ""));
    if (!isGiven(row.approx))
      return note({ name, tex: texOf(name), dimension: unit.dimension, approx: literal(0), isLeftOut: true });
    return within({ ...place, field: "approx" }, () => {
      const read = withoutResults(problem, () => readApproximation(String(row.approx), unit, vocabulary));
      if ("value" in read)
        return note({ name, tex: texOf(name), dimension: read.unit.dimension, approx: literal(read.value) });
      const approx = converted(read.expression);
      const { dimension, isCertain } = check(approx, { ...place, field: "approx" });
      return note(
        { name, tex: texOf(name), dimension: unit.dimension ?? dimension, approx },
        isCertain || !!unit.dimension,
      );
    });
  });

  /** A result that is just a bearing is shown as one. */
  const isBearing = (expression: Expression): boolean => {
    if (expression.kind !== "name") return expression.kind === "call" && expression.operation === "bearing";
    const slot = slots.get(expression.name);
    const named = slot?.kind === "definitions" ? definitions[slot.index] : results.get(expression.name);
    return (
      named !== undefined && (named.isBearing || (named.expression.kind === "call" && isBearing(named.expression)))
    );
  };
  const derive: Scope["derive"] = (section, row, index) => {
    const name = row.name.trim();
    const place = { section, index, name };
    const unit = within({ ...place, field: "unit" }, () => unitNamed(row.unit ?? ""));
    if (section === "results" && index > 0) reached.add(problem.results?.[index - 1].name.trim() ?? "");
    return within({ ...place, field: "formula" }, () => {
      const { expression: typed, names } =
        section === "results"
          ? readRowFormula(row, withResults)
          : withoutResults(problem, () => readRowFormula(row, vocabulary));
      for (const { name: used, position } of names) {
        const slot = slots.get(used);
        const isLater = slot ? slot.kind === section && slot.index >= index : used !== "pi" && !reached.has(used);
        if (isLater) refuse(used === name ? "usesItself" : "usedTooEarly", { name: used }, { position });
      }
      const expression = converted(typed);
      const buildsOnResults = names.some((used) => results.has(used.name));
      const { dimension, isCertain } = check(expression, { ...place, field: "formula" });
      const isMisfit = isCertain && dimension && unit.dimension && dimension.length !== unit.dimension.length;
      if (isMisfit)
        warnings.push(
          fault("unitMisfit", { found: dimensionName(dimension), unit: unit.symbol }, { ...place, field: "unit" }),
        );
      if (!isCertain) warnings.push(...doubtedUnit(expression, unit, ofName, place));
      const declared = isMisfit ? undefined : (unit.dimension ?? (row.bearing ? ANGLE : undefined));
      const derived = {
        name,
        tex: texOf(name),
        dimension: declared ?? dimension,
        ...(buildsOnResults
          ? { expression: withResultsWrittenOut(expression, results), written: expression }
          : { expression }),
        ...(unit.dimension && !isMisfit && { askedUnit: unit }),
        isBearing: row.bearing === true || (section === "results" && isBearing(expression)),
      };
      if (section === "results" && name !== "pi") results.set(name, derived);
      return note(derived, isCertain || declared !== undefined);
    });
  };
  const definitions = mapAll(problem.definitions ?? [], (row, index) => derive("definitions", row, index));
  const scope = { constants, observations, unknowns, definitions, slots, blocks, equation, check, derive, warnings };
  checkApproximationOrder(scope);
  return scope;
}
