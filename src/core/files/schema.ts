import * as z from "zod/mini";
import { type Fault, fault, type Place, Refusal, refuse } from "../fault";
import { checkLimits, ROW_SECTIONS } from "../problem/compile";
import { METHOD_IDS } from "../problem/methods";
import { FORMAT, type Problem } from "../problem/problem";
import { lazy } from "../remember";
import { exerciseSchema } from "./exercise-schema";
import { networkSchema } from "./network-schema";

const schema = lazy((): z.ZodMiniType<Problem> => {
  const text = z.string();
  const value = z.union([text, z.number()]);
  const maybe = z.optional;
  const rows = <Shape extends z.core.$ZodLooseShape>(
    shape: Shape,
  ): z.ZodMiniArray<z.ZodMiniObject<Shape, z.core.$strict>> => z.array(z.strictObject(shape));
  const formulas = maybe(rows({ name: text, formula: text, unit: maybe(text), bearing: maybe(z.boolean()) }));
  const ofMethod = {
    method: z.enum(METHOD_IDS),
    unknowns: maybe(rows({ name: text, approx: maybe(value), unit: maybe(text) })),
    mean: maybe(text),
    definitions: formulas,
    equations: maybe(z.array(text)),
    constraints: maybe(z.array(text)),
    n0: maybe(value),
    results: formulas,
    points: maybe(rows({ name: text, y: text, x: text })),
  };

  return z.strictObject({
    ...ofMethod,
    format: z.literal(FORMAT),
    title: maybe(text),
    description: maybe(text),
    constants: maybe(rows({ name: text, value })),
    observations: maybe(
      rows({
        name: text,
        value: maybe(value),
        error: maybe(value),
        sigma: maybe(value),
        variance: maybe(value),
        ratio: maybe(value),
        weight: maybe(value),
        lineLength: maybe(value),
        leftOut: maybe(z.boolean()),
      }),
    ),
    correlations: maybe(rows({ between: z.tuple([text, text]), rho: value })),
    covariances: maybe(rows({ of: z.array(text), rows: z.array(z.array(value)), unit: maybe(text) })),
    referenceVariance: maybe(value),
    correctionConstraints: maybe(rows({ coefficients: z.record(text, z.number()) })),
    target: maybe(z.strictObject({ result: text, sigma: value })),
    iterations: maybe(value),
    scaleBy: maybe(z.enum(["apriori", "aposteriori"])),
    alpha: maybe(value),
    power: maybe(value),
    network: maybe(networkSchema()),
    table: maybe(
      z.strictObject({
        columns: rows({
          name: text,
          role: z.enum(["observed", "exact", "sigma", "label"]),
          unit: maybe(text),
          sigma: maybe(value),
          of: maybe(text),
          header: maybe(text),
        }),
        rows: z.array(z.array(z.nullable(value))),
        leftOut: maybe(rows({ row: z.number(), column: text })),
        pinned: maybe(
          z.pick(z.strictObject(ofMethod), {
            method: true,
            unknowns: true,
            definitions: true,
            equations: true,
            constraints: true,
          }),
        ),
      }),
    ),
    exercise: maybe(exerciseSchema(ofMethod)),
  });
});

const NETWORK_SECTIONS: Record<string, string> = {
  points: "networkPoints",
  observations: "networkObservations",
  vectors: "networkVectors",
};

/** A place inside the exercise is named by its path, such as exercise.parts.2.asks, with rows counted from 1. */
function placeInExercise(path: PropertyKey[]): Place {
  return { section: path.map((key) => (typeof key === "number" ? key + 1 : String(key))).join(".") };
}

function placeInTable([, part, index, field]: PropertyKey[]): Place {
  if (typeof index !== "number" || part === "leftOut") return { section: "table", field: part?.toString() };
  return part === "columns"
    ? { section: "tableColumns", index, field: field?.toString() }
    : { section: "table", index };
}

function placeAt(path: PropertyKey[]): Place {
  if (path[0] === "table") return placeInTable(path);
  if (path[0] === "exercise") return placeInExercise(path);
  const [section, next, last] =
    path[0] === "network" && path.length > 1 ? [NETWORK_SECTIONS[String(path[1])] ?? path[1], ...path.slice(2)] : path;
  if (section === undefined) return {};
  return typeof next === "number"
    ? { section: String(section), index: next, field: last?.toString() }
    : { section: String(section), field: next?.toString() };
}

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  const place = placeAt(issue.path);
  if (issue.code === "unrecognized_keys") return issue.keys.map((name) => fault("unknownField", { name }, place));
  if (issue.input === undefined)
    return [fault("missingField", { name: String(issue.path.at(-1)) }, placeAt(issue.path.slice(0, -1)))];
  if (issue.code === "invalid_value")
    return [
      fault("unknownWord", { text: JSON.stringify(issue.input).slice(0, 60), known: issue.values.join(", ") }, place),
    ];
  return [fault("wrongType", { text: JSON.stringify(issue.input).slice(0, 60) }, place)];
}

export function schemaFaults({ issues }: z.core.$ZodError): Fault[] {
  return issues.slice(0, 20).flatMap(faultsOf).slice(0, 20);
}

/** Checks the shape of a problem from a file, a link or storage. What its texts say is left to `compile`. */
export function parseProblem(data: unknown): Problem {
  const format = typeof data === "object" && data !== null && "format" in data ? data.format : undefined;
  if (typeof format !== "string" || !format.startsWith("izravnava/")) refuse("notAProblem", { format: FORMAT });
  if (format !== FORMAT) refuse("newerFormat", { found: format.slice(0, 40), format: FORMAT });
  const parsed = schema().safeParse(data, { reportInput: true });
  if (!parsed.success) throw new Refusal(schemaFaults(parsed.error));
  const problem: Problem = parsed.data;
  const written = (["observations", ...ROW_SECTIONS] as const).find((section) => problem[section]?.length);
  if (problem.network && written) refuse("notForMethod", {}, { section: written });
  if (problem.network && problem.table) refuse("notForMethod", {}, { section: "table" });
  checkLimits(problem);
  // Return the input and not Zod's copy, so that saving it again keeps the order of its fields.
  return data as Problem;
}
