import type { QuantityId } from "../worksheet/catalogue";
import type { MistakeCode } from "./codes";
import type { Contrast, WrongRule } from "./mistake";

/** A familiar mistake as it is listed: its wrong rule replaces the right one in all of `ids` at once. */
export type FamiliarMistake = [code: MistakeCode, ids: QuantityId[], rule: WrongRule, contrast?: Contrast];

/** The same mistake listed once for each of these quantities, made in that one only. */
export function each(code: MistakeCode, ids: QuantityId[], rule: WrongRule, contrast?: Contrast): FamiliarMistake[] {
  return ids.map((id) => [code, [id], rule, contrast]);
}
