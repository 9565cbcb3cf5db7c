import * as z from "zod/mini";
import { ASKED_FORMULAS, CHAPTER_IDS, type ExerciseSection, LEVELS } from "../problem/exercise";

/** `formulas` is the shape of the fields that a second method writes in its own way. */
export function exerciseSchema<Formulas extends z.core.$ZodLooseShape>(
  formulas: Formulas,
): z.ZodMiniType<ExerciseSection<z.infer<z.ZodMiniObject<Formulas>>>> {
  const text = z.string();
  const value = z.union([text, z.number()]);
  const maybe = z.optional;
  const flag = maybe(z.boolean());
  const wording = z.union([text, z.strictObject({ en: maybe(text), sl: maybe(text) })]);
  const part = z.strictObject({
    text: wording,
    points: maybe(z.number().check(z.minimum(0))),
    hint: maybe(wording),
    asks: maybe(z.array(text)),
    formulas: maybe(z.array(z.enum(ASKED_FORMULAS))),
  });
  const tasks = { parts: maybe(z.array(part)), idea: maybe(wording) };
  const point = z.strictObject({ name: text, y: value, x: value, style: maybe(z.enum(["new", "fixed", "hidden"])) });
  const line = z.strictObject({
    from: text,
    to: text,
    label: maybe(text),
    style: maybe(z.enum(["known", "guide"])),
    arrow: flag,
    side: maybe(z.enum(["left", "right"])),
    labelAt: maybe(z.number().check(z.minimum(0), z.maximum(1))),
  });
  const figure = z.strictObject({
    description: maybe(wording),
    sketch: flag,
    points: z.array(point),
    lines: maybe(z.array(line)),
    angles: maybe(
      z.array(z.strictObject({ at: text, from: text, to: text, label: text, arc: maybe(z.literal([1, 2, 3, 4])) })),
    ),
    areas: maybe(z.array(z.array(text))),
    circles: maybe(z.array(z.strictObject({ at: text, radius: value }))),
  });
  const draws = z.strictObject({
    values: maybe(z.array(z.strictObject({ name: text, from: maybe(value), to: maybe(value), formula: maybe(text) }))),
    precisions: maybe(z.array(z.strictObject({ of: z.array(text), choices: z.array(value), each: flag }))),
    noise: maybe(value),
    blunder: maybe(z.strictObject({ of: z.array(text), from: z.number(), to: z.number() })),
  });
  const schema: z.ZodMiniType = z.strictObject({
    title: maybe(wording),
    statement: maybe(wording),
    chapter: maybe(z.enum(CHAPTER_IDS)),
    level: maybe(z.literal(LEVELS)),
    ...tasks,
    figure: maybe(figure),
    picture: maybe(z.strictObject({ data: text, description: maybe(wording) })),
    draws: maybe(draws),
    otherMethod: maybe(z.strictObject({ ...formulas, ...tasks })),
  });
  // Zod cannot work out the type of an object whose shape is partly generic.
  return schema as ReturnType<typeof exerciseSchema<Formulas>>;
}
