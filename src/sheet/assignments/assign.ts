// Turns an example, an exercise or an own problem into an exercise of an assignment, which holds all that it needs.
import type { AssignedExercise } from "../../core/assignments/assignment";
import { withVersion } from "../../core/assignments/student-problem";
import { byMethod } from "../../core/exercise/other-method";
import { variantsOf } from "../../core/exercise/variant";
import { attempt, Refusal, refuse } from "../../core/fault";
import { LIMITS } from "../../core/limits";
import { range } from "../../core/lists";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { soughtQuantities } from "../../core/methods/method-quantities";
import { failByChance, suspectsOf } from "../../core/methods/tests";
import { type ExercisePart, USUAL_BLUNDER } from "../../core/problem/exercise";
import type { Method } from "../../core/problem/methods";
import type { Problem } from "../../core/problem/problem";
import { companionOf, type QuantityId } from "../../core/worksheet/catalogue";
import { DEFAULT_PARTS } from "../../text/assignments/set";
import type { Message } from "../../text/message";
import { blanksOf } from "../blanks";
import { partFaults } from "../exercise/asked";
import { exerciseTask } from "../exercise/task";
import { buildSheet } from "../outlines/build";
import { type SolvedTask, solveTask } from "../task";

/** The versions of one exercise take at most this many characters, which are a few thousand in a link. */
const ROOM_FOR_VERSIONS = 40_000;
/** At this redundancy number, a blunder of 8 σ has |w| = 8 √0.3 = 4.4, which the test nearly always finds. */
const WELL_CHECKED = 0.3;

/** The parts of a task that has none: its final answers, their precision, and any ellipses or tests that it asks for. */
export function defaultParts(solved: SolvedTask): ExercisePart[] {
  const { model, worksheet } = solved.solution;
  const steps = buildSheet(solved, PLAIN_NOTATION, "practice").steps.filter(({ isFurther }) => !isFurther);
  const withBlanks = new Set(steps.flatMap((step) => blanksOf(worksheet, step)).map(({ id }) => id));
  // Angles are asked in degrees, and their radians only where the vector has lengths too.
  const inDegrees = (id: QuantityId): QuantityId[] => {
    const angles = companionOf(id, "anglesOf");
    if (!angles || !withBlanks.has(angles)) return [id];
    return worksheet.quantity(angles).rows.length === worksheet.quantity(id).rows.length ? [angles] : [id, angles];
  };
  const part = ([en, sl]: Message, points: number, ids: QuantityId[]): ExercisePart => ({
    text: { en, sl },
    points,
    asks: ids.flatMap(inDegrees).filter((id) => withBlanks.has(id)),
  });
  const sought = soughtQuantities(model);
  return [
    part(
      sought.every(([id]) => id === "P") ? DEFAULT_PARTS.weights : DEFAULT_PARTS.results,
      3,
      sought.map(([id]) => id),
    ),
    part(
      DEFAULT_PARTS.deviations,
      2,
      sought.flatMap(([, deviations]) => deviations ?? []),
    ),
    part(DEFAULT_PARTS.ellipses, 2, ["ellipseA", "ellipseB", "ellipseTheta"]),
    part(DEFAULT_PARTS.tests, 2, ["varianceRatio", withBlanks.has("w") ? "w" : "tau"]),
  ].filter(({ asks }) => asks?.length);
}

/** Measuring a figure again would lose its blunder, so a task that is about finding one gets a new one in each variant. */
function withBlunderDrawn(problem: Problem): Problem {
  const { draws, parts = [] } = problem.exercise ?? {};
  if (draws || !parts.some(({ asks = [] }) => asks.includes("w") || asks.includes("tau"))) return problem;
  const { model, worksheet } = solveTask(exerciseTask(problem)).solution;
  if (suspectsOf(worksheet).worst.length === 0 || failByChance(worksheet)) return problem;
  const of = model.observations
    .filter((_, row) => worksheet.get("redundancy").data[row] > WELL_CHECKED)
    .map(({ name }) => name);
  return withVersion(problem, { exercise: { draws: { blunder: { of, ...USUAL_BLUNDER } } } });
}

/** The fields in which `other` differs from `base`. */
function changedFields<T extends object>(base: T, other: T): Partial<T> {
  const changed = Object.entries(other).filter(
    ([field, value]) => JSON.stringify(value) !== JSON.stringify(base[field as keyof T]),
  );
  return Object.fromEntries(changed) as Partial<T>;
}

/** The variants 1, 2, 3, … as changes to the problem, for as long as there is room. */
function versionsOf(problem: Problem, variantOf: (name: string) => Problem): Partial<Problem>[] {
  const versions = new Map<string, Partial<Problem>>();
  let room = ROOM_FOR_VERSIONS;
  for (const index of range(LIMITS.versions)) {
    const variant = attempt(() => variantOf(String(index + 1)));
    if (!variant.ok) continue;
    const { exercise: { parts: _, ...exercise } = {}, ...data } = variant.value;
    const version = {
      ...changedFields<Problem>(problem, data),
      exercise: changedFields(problem.exercise ?? {}, exercise),
    };
    const text = JSON.stringify(version);
    // A version can replace a field, but cannot remove one.
    if (Object.keys(problem).some((field) => !(field in variant.value)) || versions.has(text)) continue;
    versions.set(text, version);
    room -= text.length;
    if (room < 0) break;
  }
  return [...versions.values()];
}

interface ExerciseSource {
  problem: Problem;
  method?: Method;
  /** For a problem without parts, the task that says what is asked; by default the problem itself. */
  asked?: SolvedTask;
  /** For a task whose variants come from code and not from `draws`. They are stored as versions. */
  variantOf?(name: string): Problem;
}

/** Refuses an exercise that cannot be solved, or whose parts ask for something that has no blank. */
export function assignedExercise({
  problem: stated,
  method = stated.method,
  asked,
  variantOf,
}: ExerciseSource): AssignedExercise {
  const isSecondMethod = method !== stated.method;
  // Through JSON, so that it is already as it will be read back, without undefined fields.
  const asStored = (problem: Problem): Problem => JSON.parse(JSON.stringify(problem)) as Problem;
  const whole = (problem: Problem): Problem => asStored(isSecondMethod ? problem : byMethod(problem, method));
  const inSourceOnly = { exercise: { figure: undefined, picture: undefined, draws: undefined } };
  const chosen = asStored(withVersion(byMethod(stated, method), isSecondMethod ? inSourceOnly : {}));
  const parts = chosen.exercise?.parts?.length
    ? chosen.exercise.parts
    : defaultParts(asked ?? solveTask({ ...exerciseTask(chosen), isCustom: true }));
  if (parts.length === 0) refuse("noParts");
  const problem = withBlunderDrawn(withVersion(chosen, { exercise: { parts } }));
  const faults = partFaults(buildSheet(solveTask(exerciseTask(problem)), PLAIN_NOTATION, "practice"));
  if (faults.length > 0) throw new Refusal(faults);
  const source = isSecondMethod ? whole(stated) : problem;
  // Drawing one variant refuses faulty draws now, and not when a student opens the exercise.
  variantsOf(source)("1");
  const versions = variantOf && versionsOf(source, (name) => whole(variantOf(name)));
  return { problem, ...(isSecondMethod && { source }), ...(versions && { versions }) };
}

/** Whether every student would get the same numbers, because there is nothing to draw or to measure again. */
export function hasFixedNumbers({ problem, source = problem, versions = [] }: AssignedExercise): boolean {
  if (versions.length > 1) return false;
  const variants = attempt(() => ["1", "2", "3"].map(variantsOf(source)).map((variant) => JSON.stringify(variant)));
  return variants.ok && new Set(variants.value).size === 1;
}
