import type { Example, Inputs, Row } from "../examples/example";
import { namesAfterRemoval, variantInputs, withoutItem } from "../examples/form";
import { linesOf, type Tuning } from "../sheet/task";
import { isSame } from "./is-same";
import type { LinkContent } from "./links";
import { newId } from "./storage";
import { changeData, readWork, type SavedWork, updateWork } from "./work";
import { placeOfWork, workKey } from "./work-key";

/** What an example starts from, before the reader changes anything. */
export interface ExampleStart {
  inputs: Inputs;
  tuning: Tuning;
}

export function exampleStart(example: Example, variant: string, link: LinkContent = {}): ExampleStart {
  return { inputs: { ...variantInputs(example, variant), ...link.inputs }, tuning: link.tuning ?? {} };
}

/**
 * What the variants of a class set take over from the screen: the choices, and the typed precisions that a variant does
 * not draw. Measured values belong to one figure, so they stay behind.
 */
export function carriedToVariants(example: Example, inputs: Inputs, tuning: Tuning): ExampleStart {
  const drawn = variantInputs(example, "any");
  const fields = example.rows(example.list?.initial ?? 0).flatMap((row) => row.fields);
  const keys = ["choice", ...fields.filter(({ part }) => part !== "value").map(({ key }) => key)];
  const kept = Object.entries(inputs).filter(([key]) => keys.includes(key) && !(key in drawn));
  return { inputs: Object.fromEntries(kept), tuning };
}

/** Removes one item of the example's list. The others keep their values, their σs and whether they are left out. */
export function removeItem(key: string, example: Example, start: ExampleStart, item: number): void {
  changeData(key, (work) => {
    const inputs = { ...start.inputs, ...work.inputs };
    const { leftOut } = { ...start.tuning, ...work.tuning };
    const moved = namesAfterRemoval(example, inputs, item, linesOf(leftOut));
    return {
      inputs: withoutItem(example, inputs, item),
      tuning: { ...work.tuning, ...(leftOut && { leftOut: moved.join("\n") }) },
      rowOrder: newId(),
    };
  });
}

/** Dragging rewrites measurements. It is allowed where nothing was typed that it would spoil, and in a copy made for it. */
export function canDrag({ inputs, dragged = {}, answers, movedFrom }: SavedWork, rows: Row[]): boolean {
  const values = rows.flatMap(({ fields }) => fields).filter(({ part }) => part === "value");
  const isUntyped = values.every(({ key }) => inputs[key] === undefined || inputs[key] === dragged[key]);
  return movedFrom !== undefined || (isUntyped && isSame(answers, {}));
}

export function dragInputs(key: string, moved: Inputs, point: string): void {
  changeData(
    key,
    ({ inputs, dragged }) => ({ inputs: { ...inputs, ...moved }, dragged: { ...dragged, ...moved } }),
    `drag ${point}`,
  );
}

/** The start of the name of a copy that was made for dragging. */
export const MOVED_COPY = "moved-";

/** Copies the data for dragging, so that the measured values stay as they are. Returns the name of the copy. */
export function copyForDragging(key: string): string {
  const { subject, variant, copy: movedFrom = "" } = placeOfWork(key);
  const { inputs, tuning, rowOrder, link } = readWork(key);
  const copy = `${MOVED_COPY}${newId()}`;
  updateWork(workKey(subject, variant, copy), () => ({ inputs, tuning, rowOrder, link, movedFrom }));
  return copy;
}
