import { attempt, type Fault } from "../core/fault";
import { typedVocabulary } from "../core/fits/columns";
import { nameTex } from "../core/formula/names";
import { readFormula } from "../core/formula/parse";
import { NAME } from "../core/formula/tokens";
import { typeset } from "../core/formula/typeset";
import { type Notation, printGiven } from "../core/measure/print";
import { readRowFormula } from "../core/problem/formulas";
import { METHODS } from "../core/problem/methods";
import { type FormulaRow, isGiven, type ObservationRow, type Problem } from "../core/problem/problem";
import { readMeasured } from "../core/reading/measured";
import { readSigma } from "../core/reading/sigma";
import { causeOf, describeFault } from "../text/faults/describe";
import { SECTION_NAMES } from "../text/faults/places";
import { type Param, type Phrase, phrase } from "../text/message";
import { NEXT } from "../text/starters";
import { printedValue } from "./givens";

const MOST_SHOWN = 12;

function givenTex({ name, value, sigma }: ObservationRow, notation: Notation): string {
  if (!isGiven(value)) return nameTex(name.trim());
  const { value: read, sigma: beside } = readMeasured(value);
  const spread = attempt(() => beside ?? readSigma(sigma ?? "", read.value, read.unit));
  const sigmaTex =
    spread.ok &&
    (spread.value.rule
      ? `(${spread.value.rule})`
      : printGiven(spread.value.value, spread.value.unit, notation, spread.value.decimals).tex);
  const dimension = spread.ok ? spread.value.unit.dimension : undefined;
  return `${nameTex(name.trim())} = ${printedValue({ ...read, dimension }, notation).tex}${sigmaTex ? ` \\pm ${sigmaTex}` : ""}`;
}

/** What can already be read of a problem that cannot yet be solved, table by table. */
export function knownSoFar(problem: Problem, notation: Notation): Phrase[] {
  const vocabulary = typedVocabulary(problem, true);
  const listed = <Row>(section: string, rows: Row[] | undefined, read: (row: Row) => Param): Phrase[] => {
    const items = (rows ?? []).slice(0, MOST_SHOWN).flatMap((row) => {
      const item = attempt(() => read(row));
      return item.ok ? [item.value] : [];
    });
    const list = [...items, ...((rows?.length ?? 0) > MOST_SHOWN ? ["…"] : [])];
    return items.length > 0 ? [phrase(NEXT.known, { table: phrase(SECTION_NAMES[section]), list })] : [];
  };
  const named = <Row extends { name: string }>(rows: Row[] = []): Row[] =>
    rows.filter(({ name }) => NAME.test(name.trim()));
  const given = (row: ObservationRow): Param => ({ tex: `{${givenTex(row, notation)}}` });
  const derived = (row: FormulaRow): Param => ({
    tex: `${nameTex(row.name.trim())} = ${typeset(readRowFormula(row, vocabulary).expression)}`,
  });
  const equation = (text: string): Param => ({
    tex: readFormula(text, vocabulary)
      .written.map((side) => typeset(side))
      .join(" = "),
  });
  return [
    ...listed("constants", named(problem.constants), given),
    ...listed("observations", named(problem.observations), given),
    ...listed("unknowns", named(problem.unknowns), ({ name }) => ({ tex: nameTex(name.trim()) })),
    ...listed("definitions", named(problem.definitions), derived),
    ...listed("equations", problem.equations, equation),
    ...listed("constraints", problem.constraints, equation),
    ...listed("results", named(problem.results), derived),
    ...listed(
      "networkPoints",
      problem.network?.points.filter(({ name }) => name.trim()),
      ({ name }) => name,
    ),
    ...listed(
      "networkObservations",
      problem.network?.observations.filter(({ value }) => isGiven(value)),
      ({ from, to, value }) => `${from}${to ? ` → ${to}` : ""}: ${value}`,
    ),
  ];
}

/** What to do about the first thing that is missing. */
export function nextNeeded({ method, network, observations = [], equations = [], n0 }: Problem, found: Fault): Phrase {
  const { code, details, place } = found;
  if (network)
    return code === "noObservations"
      ? phrase(network.points.length > 0 ? NEXT.fieldBook : NEXT.points)
      : describeFault(found);
  if (code === "noObservations") return phrase(NEXT.observations);
  if (code === "precisionNeeded") return phrase(NEXT.precision, { name: place.name ?? "" });
  if (code === "empty" && place.field === "value" && place.name) return phrase(NEXT.value, { name: place.name });
  if (code === "noResults") return phrase(NEXT.results);
  if (code === "noUnknowns") return phrase(NEXT.unknowns);
  if (code === "noEquationFor")
    return phrase(NEXT.observationEquations, {
      ...details,
      example: `${String(details.names).split(",")[0]} = …`,
    });
  if (code === "tooFewEquations" && equations.length === 0 && !isGiven(n0))
    return phrase(!METHODS[method].hasUnknowns ? NEXT.conditions : NEXT.generalEquations, {
      count: observations.length,
    });
  return place.index === undefined || code === "noMembers" ? causeOf(found) : describeFault(found);
}
