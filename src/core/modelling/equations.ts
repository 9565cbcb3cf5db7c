import { attempt, fault, type FaultCode } from "../fault";
import { adjust } from "../methods/adjust";
import type { Estimate } from "../methods/linearise";
import { compile } from "../problem/compile";
import { METHODS } from "../problem/methods";
import { type Model, type ModelEquation, redundancyOf } from "../problem/model";
import type { Problem } from "../problem/problem";
import { namesBehind, uses } from "../problem/scope";
import { type Draft, draftOf, readEquation, type Reference } from "./draft";
import { dependencies, measure } from "./fit";
import { checkHolding } from "./holding";
import { equationRows, formulaKey, textAt, type TypedFormulas, UNKNOWNS_KEY } from "./keys";
import { reachOf, samplesOf } from "./samples";
import { determining, evidentDimension, measuredAs, statedUnknowns, unitOf, unknownNames } from "./unknowns";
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

/** These are about what an equation says, not about how it is written. */
const OF_SUBSTANCE: FaultCode[] = ["mixedDimensions", "severalObservations", "cannotIsolate"];
/** Two converged adjustments of one figure agree far better than this share of how far the samples move. */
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
        OF_SUBSTANCE.includes(found.code)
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

/** Marks an adjustment's unknowns and equations, one by one and as a set. */
export function markEquations(reference: Reference, typed: TypedFormulas): MarkedEquations {
  const verdicts = new Map<string, FormulaVerdict>();
  const needsUnknowns = reference.solution.model.unknowns.length > 0;
  const names = needsUnknowns ? unknownNames(textAt(typed, UNKNOWNS_KEY)) : [];
  const drafted = attempt(() => draftWithUnits(reference, names, typed));
  if (!drafted.ok) verdicts.set(UNKNOWNS_KEY, { kind: "unreadable", fault: drafted.faults[0] });
  if (!drafted.ok || (needsUnknowns && names.length === 0))
    return {
      draft: draftOf(reference, []),
      verdicts,
      shortfalls: equationRows(typed).length > 0 ? [{ code: "noUnknowns" }] : [],
    };

  const draft = drafted.value;
  const { model } = draft;
  const equations = readAll(draft, typed, verdicts);
  const written = equationRows(typed).length;
  const { estimates, flaws } = checkHolding(reference.solution, model, equations);
  const holding = equations.filter((equation) => !flaws.has(equation));
  const dependent = dependentFlaws(model, holding, estimates[0]);
  const shortfalls = written > 0 ? countShortfalls(reference, model, equations, written) : [];
  const isUnfinished =
    written === 0 || shortfalls.some(({ code }) => code === "tooFew" || code === "missingObservations");

  // While some are missing, an equation that the unknowns could be fitted to has not been put to any test.
  const untested = isUnfinished || flaws.size > 0 ? determining(model, holding, estimates[0]) : [];
  for (const equation of equations) {
    const flaw = flaws.get(equation) ?? dependent.get(equation);
    const namesUnknown = names.some((name) => measuredAs(model, [equation], name));
    if (flaw || namesUnknown || !untested.includes(equation) || untested.length < holding.length)
      verdicts.set(formulaKey("equation", equation.row), flaw ? flawed(flaw) : RIGHT);
  }
  const isClean = !isUnfinished && holding.length === written;
  const undetermined = isClean ? undeterminedNames(model, equations, estimates[0]) : [];
  if (undetermined.length > 0) verdicts.set(UNKNOWNS_KEY, flawed({ code: "undetermined", names: undetermined }));
  if (!isClean || undetermined.length > 0 || dependent.size > 0 || shortfalls.length > 0)
    return { draft, verdicts, shortfalls };

  const problem = restated(reference, draft, typed, equations, estimates[0]);
  if (!givesSameAdjustment(reference, problem)) return { draft, verdicts, shortfalls: [{ code: "notEquivalent" }] };
  if (needsUnknowns) verdicts.set(UNKNOWNS_KEY, RIGHT);
  return { draft: draftOf(reference, problem.unknowns ?? []), verdicts, shortfalls, estimates, problem };
}
