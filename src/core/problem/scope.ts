import { closest, distance } from "fastest-levenshtein";
import { attempt, type Fault, fault, mapAll, type Place, refuse, within } from "../fault";
import { inferDimension, type Inferred } from "../formula/dimensions";
import { type Expression, literal, type NameNode, namesIn } from "../formula/expression";
import { nameText } from "../formula/names";
import { parseFormula } from "../formula/parse";
import { NAME } from "../formula/tokens";
import { TURN } from "../measure/angle";
import { ANGLE, dimensionName } from "../measure/dimension";
import { unitNamed } from "../measure/units";
import { readValue } from "../reading/read";
import type { Derived, Given, Slot, SlotKind, Unknown, Variables } from "./model";
import { readObservations } from "./observations";
import { type FormulaRow, isGiven, type Problem } from "./problem";

const SLOT_KINDS: SlotKind[] = ["constants", "observations", "unknowns", "definitions"];

/** The declared names, and the checks that a formula uses only those. */
export interface Scope extends Variables {
  check(expression: Expression, place: Place): Inferred;
  /** What the checks so far found legal but unlikely to be meant. */
  warnings: Fault[];
  derive(section: "definitions" | "results", row: FormulaRow, index: number): Derived;
}

function declareNames(problem: Problem): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  const results = new Set<string>();
  const rows = [...SLOT_KINDS, "results" as const].flatMap((section) =>
    (problem[section] ?? []).map(({ name }, index) => ({ section, index, name: name.trim() })),
  );
  mapAll(rows, ({ section, index, name }) => {
    const place = { section, index, field: "name" };
    if (!NAME.test(name) || name.length > 64) refuse(name ? "badName" : "empty", { name }, place);
    if (slots.has(name) || results.has(name)) refuse("declaredTwice", { name }, place);
    if (section === "results") results.add(name);
    else slots.set(name, { kind: section, index });
  });
  return slots;
}

function refuseUndeclared({ name, position }: NameNode, declared: string[]): never {
  const spelling = (text: string): string => nameText(text).toLowerCase().replaceAll("_", "");
  const alike = declared.find((other) => spelling(other) === spelling(name));
  const nearest = alike ?? closest(name, declared);
  const isNear = alike !== undefined || distance(name, nearest) <= Math.max(2, name.length / 2);
  refuse(isNear ? "undeclaredNear" : "undeclared", { name, nearest }, { position });
}

/** The constants, observations and unknowns behind a formula, through its definitions. */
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

/** More than a full turn, with no unit, is surely degrees; it is still read as radians, as the format says. */
function bareAngle(term: Expression, givens: (name: string) => Given | undefined, place: Place): Fault[] {
  if (term.kind === "call") return [];
  const given = term.kind === "name" ? givens(term.name) : undefined;
  const value = term.kind === "number" ? term.value : given?.dimension ? 0 : (given?.value ?? 0);
  const details = { text: given?.name ?? value, value };
  return Math.abs(value) > TURN ? [fault("bareAngle", details, { ...place, position: term.position })] : [];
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
  const check: Scope["check"] = (expression, place) => {
    for (const node of namesIn(expression))
      if (!slots.has(node.name) && node.name !== "pi") refuseUndeclared(node, [...slots.keys()]);
    return inferDimension(
      expression,
      (name) => inferred.get(name) ?? (slots.has(name) ? { dimension: undefined, isCertain: false } : undefined),
      (term) => warnings.push(...bareAngle(term, givenNamed, place)),
    );
  };

  const constants = mapAll(problem.constants ?? [], ({ name: typed, value: text }, index) => {
    const name = typed.trim();
    const { value, unit, decimals } = within({ section: "constants", index, name, field: "value" }, () =>
      readValue(text),
    );
    return note({ name, tex: texOf(name), value, unit, decimals, dimension: unit.dimension });
  });
  const observations = readObservations(problem, texOf).map((observation) => note(observation));

  const unknowns = mapAll(problem.unknowns ?? [], (row, index): Unknown => {
    const name = row.name.trim();
    const place = { section: "unknowns", index, name };
    const unit = within({ ...place, field: "unit" }, () => unitNamed(row.unit ?? ""));
    if (!isGiven(row.approx))
      return note({ name, tex: texOf(name), dimension: unit.dimension, approx: literal(0), isLeftOut: true });
    return within({ ...place, field: "approx" }, () => {
      const text = String(row.approx);
      const formula = attempt(() => parseFormula(text));
      const hasNames = formula.ok ? formula.value.names.length > 0 : /^\s*-?\(*\p{L}|[*/+]\s*\(*\p{L}/u.test(text);
      if (!hasNames) {
        const reading = readValue(text, unit);
        return note({ name, tex: texOf(name), dimension: reading.unit.dimension, approx: literal(reading.value) });
      }
      const approx = parseFormula(text).expression;
      const { dimension, isCertain } = check(approx, { ...place, field: "approx" });
      return note(
        { name, tex: texOf(name), dimension: unit.dimension ?? dimension, approx },
        isCertain || !!unit.dimension,
      );
    });
  });

  const derive: Scope["derive"] = (section, row, index) => {
    const name = row.name.trim();
    const place = { section, index, name };
    const unit = within({ ...place, field: "unit" }, () => unitNamed(row.unit ?? ""));
    return within({ ...place, field: "formula" }, () => {
      const { expression, names } = parseFormula(row.formula);
      for (const { name: used, position } of section === "definitions" ? names : []) {
        const slot = slots.get(used);
        if (slot?.kind === "definitions" && slot.index >= index) refuse("usedTooEarly", { name: used }, { position });
      }
      const { dimension, isCertain } = check(expression, { ...place, field: "formula" });
      const isMisfit = isCertain && dimension && unit.dimension && dimension.length !== unit.dimension.length;
      if (isMisfit)
        warnings.push(
          fault("unitMisfit", { found: dimensionName(dimension), unit: unit.symbol }, { ...place, field: "unit" }),
        );
      const declared = isMisfit ? undefined : (unit.dimension ?? (row.bearing ? ANGLE : undefined));
      const derived = {
        name,
        tex: texOf(name),
        dimension: declared ?? dimension,
        expression,
        isBearing: row.bearing === true,
      };
      return note(derived, isCertain || declared !== undefined);
    });
  };
  const definitions = mapAll(problem.definitions ?? [], (row, index) => derive("definitions", row, index));
  const scope = { constants, observations, unknowns, definitions, slots, check, derive, warnings };
  checkApproximationOrder(scope);
  return scope;
}
