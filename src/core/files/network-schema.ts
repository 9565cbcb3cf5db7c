import * as z from "zod/mini";
import {
  AXES,
  COMPONENT_SETS,
  DATUMS,
  FIXED,
  KIND_PRECISIONS,
  type Network,
  OBSERVATION_KINDS,
  VECTOR_COVARIANCES,
} from "../problem/network";

/** The shape of a problem file's `network`. */
export function networkSchema(): z.ZodMiniType<Network> {
  const text = z.string();
  const value = z.union([text, z.number()]);
  const maybe = z.optional;
  const optionalValues = <Field extends string>(
    fields: readonly Field[],
  ): Record<Field, z.ZodMiniOptional<typeof value>> =>
    Object.fromEntries(fields.map((field) => [field, maybe(value)])) as ReturnType<typeof optionalValues<Field>>;
  const parts = maybe(z.enum(FIXED));

  return z.strictObject({
    points: z.array(z.strictObject({ name: text, ...optionalValues(["y", "x", "z"]), fixed: parts, datum: parts })),
    observations: z.array(
      z.strictObject({
        kind: z.enum(OBSERVATION_KINDS),
        from: text,
        to: maybe(text),
        back: maybe(text),
        value,
        ...optionalValues(["sigma", "length", "weight", "set", "instrument", "target"]),
        leftOut: maybe(z.boolean()),
      }),
    ),
    vectors: maybe(
      z.array(
        z.strictObject({
          from: text,
          to: text,
          dx: value,
          dy: value,
          dz: value,
          ...optionalValues(["sigma", ...VECTOR_COVARIANCES]),
          leftOut: maybe(z.enum(COMPONENT_SETS)),
        }),
      ),
    ),
    datum: maybe(z.enum(DATUMS)),
    precisions: maybe(z.strictObject(optionalValues(KIND_PRECISIONS))),
    correlations: maybe(z.array(z.strictObject({ between: z.tuple([z.number(), z.number()]), rho: z.number() }))),
    angles: maybe(z.enum(["degrees", "gon"])),
    axes: maybe(z.enum(AXES)),
    anticlockwise: maybe(z.boolean()),
    dropBeyond: maybe(value),
    dropsUndetermined: maybe(z.boolean()),
  });
}
