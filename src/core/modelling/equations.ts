import { attempt, type Fault, fault, type FaultCode } from "../fault";
import { nameTex } from "../formula/names";
import { adjust } from "../methods/adjust";
import type { Estimate } from "../methods/linearise";
import { compile } from "../problem/compile";
import { METHODS } from "../problem/methods";
import { type Model, type ModelEquation, redundancyOf } from "../problem/model";
import type { Problem } from "../problem/problem";
import { namesBehind, uses } from "../problem/scope";
import { testedAmong } from "./consistent-set";
import { type Draft, draftOf, readEquation, type Reference } from "./draft";
import { dependencies, measure } from "./fit";
import { checkHolding } from "./holding";
import { equationRows, formulaKey, textAt, type TypedFormulas, UNKNOWNS_KEY } from "./keys";
import { reachOf, samplesOf } from "./samples";
import { evidentDimension, isNaming, statedUnknowns, unitOf, unknownNames } from "./unknowns";
import { type Flaw, flawed, type FormulaVerdict, RIGHT, type Shortfall } from "./verdict";

export interface MarkedEquations {
  draft: Draft;
  verdicts: Map<string, FormulaVerdict>;
  shortfalls: Shortfall[];
  /** For each sample, with the student's unknowns, once those are determined. */
  estimates?: Estimate[];
  /** The task with the student's unknowns and equations, once they are a sound model. */
  problem?: Problem;
}

/** An equation with one of these faults can be read, and is wrong. Any other fault makes it unreadable. */
const WRONG_EQUATION: FaultCode[] = ["mixedDimensions", "bareAngle", "severalObservations", "cannotIsolate"];
/** Two converged adjustments count as the same if they differ by less than this share of how far samples are moved. */
const SAME_ADJUSTMENT = 1e-5;

function readAll(draft: Draft, typed: TypedFormulas, verdicts: Map<string, FormulaVerdict>): ModelEquation[] {
  const observed = new Set<string>();
  return equationRows(typed).flatMap((row) => {
    const key = formulaKey("equation", row);
    const read = readEquation(draft, textAt(typed, key), row);
    if (!read.ok) {
      const [found] = read.faults;
      verdicts.set(
        key,
        WRONG_EQUATION.includes(found.code)
          ? flawed({ code: "refused", fault: found })
          : { kind: "unreadable", fault: found },
      );
      return [];
    }
    const { left } = read.value;
    const name =
      METHODS[draft.model.method].hasObservationEquations &&
      left.kind === "name" &&
      uses(draft.scope, left, "observations")
        ? left.name
        : undefined;
    if (name && observed.has(name)) {
      verdicts.set(key, flawed({ code: "refused", fault: fault("equationTwice", { name }) }));
      return [];
    }
    if (name) observed.add(name);
    return [read.value];
  });
}

/** The unknowns' dimensions show only in the equations, so those are read twice. */
function draftWithUnits(reference: Reference, names: string[], typed: TypedFormulas): Draft {
  const plain = draftOf(
    reference,
    names.map((name) => ({ name })),
  );
  const equations = readAll(plain, typed, new Map());
  return draftOf(
    reference,
    names.map((name) => ({ name, unit: unitOf(evidentDimension(plain.model, equations, name)) })),
  );
}

function dependentFlaws(model: Model, equations: ModelEquation[], at: Estimate): Map<ModelEquation, Flaw> {
  const reach = reachOf(model.unknowns, at.x);
  const gradients = measure(model, equations, at).map(({ byObservation, byUnknown }) => [
    ...byObservation,
    ...byUnknown.map((slope, j) => slope * reach[j]),
  ]);
  return new Map(
    [...dependencies(gradients)].map(([index, behind]): [ModelEquation, Flaw] => [
      equations[index],
      behind.length > 0
        ? { code: "dependent", rows: behind.map((other) => equations[other].row) }
        : { code: "saysNothing" },
    ]),
  );
}

function undeterminedNames(model: Model, equations: ModelEquation[], at: Estimate): string[] {
  const measured = measure(model, equations, at);
  const columns = model.unknowns.map((_, j) => measured.map(({ byUnknown }) => byUnknown[j]));
  const involved = new Set([...dependencies(columns)].flatMap(([last, behind]) => [...behind, last]));
  return model.unknowns.filter((_, j) => involved.has(j)).map(({ tex }) => tex);
}

function countShortfalls({ solution }: Reference, model: Model, all: ModelEquation[], written: number): Shortfall[] {
  const namesOf = (variables: Model, equations: ModelEquation[]): Set<string> =>
    equations.reduce((found, { expression }) => namesBehind(variables, expression, found), new Set<string>());
  const [needed, used] = [namesOf(solution.model, solution.model.equations), namesOf(model, all)];
  const missing = model.observations.filter(({ name }) => needed.has(name) && !used.has(name)).map(({ tex }) => tex);
  const surplus = written - model.unknowns.length - redundancyOf(solution.model);
  const ofMissing: Shortfall[] =
    missing.length > 0 && all.length === written ? [{ code: "missingObservations", names: missing }] : [];
  if (METHODS[model.method].hasObservationEquations) {
    // Each observation has its equation, so it is the unknowns that are too many or too few.
    if (missing.length > 0 || all.length < written || surplus === 0) return ofMissing;
    if (surplus > 0 && written > model.observations.length) return [{ code: "tooMany", count: surplus }];
    return [{ code: surplus > 0 ? "tooFewUnknowns" : "tooManyUnknowns", count: Math.abs(surplus) }];
  }
  return surplus === 0
    ? ofMissing
    : [{ code: surplus > 0 ? "tooMany" : "tooFew", count: Math.abs(surplus) }, ...(surplus < 0 ? ofMissing : [])];
}

/** The task with the student's unknowns and equations. A point is kept if its coordinates are still unknowns. */
function restated(
  reference: Reference,
  { problem, model, scope }: Draft,
  typed: TypedFormulas,
  equations: ModelEquation[],
  at: Estimate,
): Problem {
  const textsOf = (isObserved: boolean): string[] =>
    equations
      .filter(({ expression }) => uses(scope, expression, "observations") === isObserved)
      .map(({ row }) => textAt(typed, formulaKey("equation", row)));
  const unknowns = model.unknowns.length > 0 ? statedUnknowns(reference, model, equations, at) : undefined;
  const [truth] = samplesOf(reference.solution);
  const isKept = (name: string): boolean => {
    const [before, now] = [reference.solution.model, model].map(({ slots }) => slots.get(name.trim()));
    return (
      before?.kind !== "unknowns" ||
      (now?.kind === "unknowns" && Math.abs(at.x[now.index] - truth.x[before.index]) < SAME_ADJUSTMENT)
    );
  };
  const constraints = textsOf(false);
  const points = problem.points?.filter(({ y, x }) => isKept(y) && isKept(x));
  return {
    ...problem,
    unknowns,
    equations: textsOf(true),
    constraints: constraints.length > 0 ? constraints : undefined,
    points,
  };
}

function givesSameAdjustment({ solution }: Reference, problem: Problem): boolean {
  const [truth] = samplesOf(solution);
  const reach = reachOf(solution.model.observations, truth.l);
  const bare: Problem = { ...problem, results: undefined, points: undefined, iterations: "converge" };
  const adjusted = attempt(() => adjust(compile(bare)).last.to.l);
  return adjusted.ok && adjusted.value.every((value, i) => Math.abs(value - truth.l[i]) <= SAME_ADJUSTMENT * reach[i]);
}

/** Why the student's list of unknowns was refused. */
function verdictOnNames({ solution }: Reference, refusal: Fault): FormulaVerdict {
  if (refusal.code !== "declaredTwice") return { kind: "unreadable", fault: refusal };
  const name = String(refusal.details.name);
  const isOfTask = (solution.model.slots.get(name)?.kind ?? "unknowns") !== "unknowns";
  return flawed({ code: isOfTask ? "nameTaken" : "nameRepeated", name: nameTex(name) });
}

/**
 * Marks an adjustment's unknowns and equations, one by one and as a set.
 * 1. Read the unknowns, and then the equations.
 * 2. Find the equations that do not hold, that cannot hold together, or that follow from others.
 * 3. Count the equations, and check that they determine every unknown.
 * 4. If nothing is wrong, adjust with them. They are a sound model if the adjusted observations are the task's.
 */
export function markEquations(reference: Reference, typed: TypedFormulas): MarkedEquations {
  const verdicts = new Map<string, FormulaVerdict>();
  const needsUnknowns = reference.solution.model.unknowns.length > 0;
  const names = needsUnknowns ? unknownNames(textAt(typed, UNKNOWNS_KEY)) : [];
  const drafted = attempt(() => draftWithUnits(reference, names, typed));
  if (!drafted.ok) verdicts.set(UNKNOWNS_KEY, verdictOnNames(reference, drafted.faults[0]));
  if (!drafted.ok || (needsUnknowns && names.length === 0))
    return {
      draft: draftOf(reference, []),
      verdicts,
      shortfalls: drafted.ok && equationRows(typed).length > 0 ? [{ code: "noUnknowns" }] : [],
    };

  const draft = drafted.value;
  const { model } = draft;
  const equations = readAll(draft, typed, verdicts);
  const written = equationRows(typed).length;
  const { estimates, flaws, conflicts } = checkHolding(reference.solution, model, equations);
  const inConflict = conflicts.flatMap(({ rows }) => rows);
  const holding = equations.filter((equation) => !flaws.has(equation) && !inConflict.includes(equation.row));
  const dependent = dependentFlaws(model, holding, estimates[0]);
  const shortfalls = [...conflicts, ...(written > 0 ? countShortfalls(reference, model, equations, written) : [])];
  const isUnfinished =
    written === 0 || shortfalls.some(({ code }) => code === "tooFew" || code === "missingObservations");
  const isClean = !isUnfinished && holding.length === written;

  // An equation that the unknowns were merely fitted to gets no verdict until the model is complete.
  const tested = testedAmong(model, holding, estimates[0]);
  for (const [{ row }, flaw] of [...flaws, ...dependent]) verdicts.set(formulaKey("equation", row), flawed(flaw));
  for (const equation of holding.filter((each) => !dependent.has(each)))
    if ((isClean && shortfalls.length === 0) || tested.includes(equation) || isNaming(model, equation))
      verdicts.set(formulaKey("equation", equation.row), RIGHT);
  const undetermined = isClean ? undeterminedNames(model, equations, estimates[0]) : [];
  if (undetermined.length > 0) verdicts.set(UNKNOWNS_KEY, flawed({ code: "undetermined", names: undetermined }));
  if (!isClean || undetermined.length > 0 || dependent.size > 0 || shortfalls.length > 0)
    return { draft, verdicts, shortfalls };

  const problem = restated(reference, draft, typed, equations, estimates[0]);
  if (!givesSameAdjustment(reference, problem)) return { draft, verdicts, shortfalls: [{ code: "notEquivalent" }] };
  if (needsUnknowns) verdicts.set(UNKNOWNS_KEY, RIGHT);
  return { draft: draftOf(reference, problem.unknowns ?? []), verdicts, shortfalls, estimates, problem };
}
