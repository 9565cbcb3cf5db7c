import * as z from "zod/mini";
import { attempt, fault, Refusal, refuse } from "../fault";
import { decodeText } from "../files/decode";
import { readJson } from "../files/json";
import { parseProblem, schemaFaults } from "../files/schema";
import { LIMITS } from "../limits";
import { lazy } from "../remember";
import {
  type AssignedExercise,
  type Assignment,
  ASSIGNMENT_FORMAT,
  FEEDBACK_LEVELS,
  studentNumberOf,
} from "./assignment";
import { HAND_IN_FORMAT, type HandIn } from "./hand-in";
import { withVersion } from "./student-problem";

const assignmentSchema = lazy(() => {
  const fields = z.record(z.string(), z.unknown());
  const exercise = z.strictObject({
    problem: fields,
    source: z.optional(fields),
    versions: z.optional(z.array(fields).check(z.maxLength(LIMITS.versions))),
  });
  return z.strictObject({
    format: z.literal(ASSIGNMENT_FORMAT),
    id: z.string().check(z.regex(/^[\w-]{1,40}$/)),
    title: z.string(),
    due: z.optional(z.iso.date()),
    instructions: z.optional(z.string()),
    feedback: z.enum(FEEDBACK_LEVELS),
    hints: z.boolean(),
    calculator: z.boolean(),
    followShare: z.number().check(z.minimum(0), z.maximum(1)),
    showsSolution: z.optional(z.boolean()),
    isMockExam: z.optional(z.boolean()),
    exercises: z.array(exercise).check(z.maxLength(LIMITS.assignedExercises)),
  });
});

/** Unknown fields are dropped, so a verdict or a mark that was written into the file is never seen. */
const handInSchema = lazy((): z.ZodMiniType<HandIn> => {
  const text = z.string();
  const short = text.check(z.maxLength(LIMITS.studentName));
  const answer = z.object({ text, angles: z.optional(z.literal("gon")) });
  const exercise = z.object({ answers: z.record(text, answer), formulas: z.record(text, text) });
  return z.object({
    format: z.literal(HAND_IN_FORMAT),
    assignment: z.object({ id: short, fingerprint: short, title: text }),
    name: short,
    studentNumber: short,
    savedAt: z.optional(short),
    exercises: z.array(exercise).check(z.maxLength(LIMITS.assignedExercises)),
    packedAssignment: z.optional(text),
  });
});

/** Whether the data say that they are of this format, in any version. Refuses a version that is not this one. */
function isOfFormat(data: unknown, format: string): boolean {
  const found: unknown = (Object(data) as { format?: unknown }).format;
  if (typeof found !== "string" || found.split("/")[0] !== format.split("/")[0]) return false;
  return found === format || refuse("newerFormat", { found: found.slice(0, 40), format });
}

/** Runs `work`, and says in any refusal which exercise it is about. */
export function inExercise<T>(index: number, work: () => T): T {
  const outcome = attempt(work);
  if (outcome.ok) return outcome.value;
  throw new Refusal([fault("faultInExercise", { number: index + 1 }), ...outcome.faults]);
}

function checkExercise({ problem, source = problem, versions = [] }: AssignedExercise): void {
  if (!parseProblem(problem).exercise?.parts?.length) refuse("noParts");
  for (const version of [{}, ...versions]) parseProblem(withVersion(source, version));
}

/** Checks the shape of an assignment from a file, a link or storage. */
export function parseAssignment(data: unknown): Assignment {
  if (!isOfFormat(data, ASSIGNMENT_FORMAT)) refuse("notAnAssignment");
  const parsed = assignmentSchema().safeParse(data, { reportInput: true });
  if (!parsed.success) throw new Refusal(schemaFaults(parsed.error));
  // The input and not Zod's copy, because the fingerprint depends on the order of the fields.
  const assignment = data as Assignment;
  assignment.exercises.forEach((exercise, index) => inExercise(index, () => checkExercise(exercise)));
  return assignment;
}

export function parseHandIn(data: unknown): HandIn {
  if (!isOfFormat(data, HAND_IN_FORMAT)) refuse("notAHandIn");
  const parsed = handInSchema().safeParse(data, { reportInput: true });
  if (!parsed.success) throw new Refusal(schemaFaults(parsed.error));
  if (studentNumberOf(parsed.data.studentNumber) === "") refuse("noStudentNumber");
  return parsed.data;
}

export function readAssignmentFile(bytes: Uint8Array): Assignment {
  return parseAssignment(readJson(decodeText(bytes)));
}

export function readHandInFile(bytes: Uint8Array): HandIn {
  return parseHandIn(readJson(decodeText(bytes)));
}
