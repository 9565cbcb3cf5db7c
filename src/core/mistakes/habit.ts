import type { QuantityId } from "../worksheet/catalogue";
import type { MistakeCode } from "./codes";
import type { Contrast, WrongRule } from "./mistake";

/** A familiar mistake in short: the quantities concerned, all at once, and what is done at each. */
export type FamiliarMistake = [code: MistakeCode, ids: QuantityId[], rule: WrongRule, contrast?: Contrast];

/** The same habit in each of these quantities alone. */
export function each(code: MistakeCode, ids: QuantityId[], rule: WrongRule, contrast?: Contrast): FamiliarMistake[] {
  return ids.map((id) => [code, [id], rule, contrast]);
}
