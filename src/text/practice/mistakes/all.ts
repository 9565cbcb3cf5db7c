import type { MistakeCode } from "../../../core/mistakes/codes";
import { UNIT_MISTAKES } from "./units";
import { WEIGHT_MISTAKES } from "./weights";
import { ADJUSTMENT_MISTAKES } from "./adjustment";
import { PRECISION_MISTAKES } from "./precision";
import { MATRIX_MISTAKES } from "./matrices";
import { ARITHMETIC_MISTAKES } from "./arithmetic";
import type { MistakeText } from "./mistake-text";

export const MISTAKES: Record<MistakeCode, MistakeText> = {
  ...UNIT_MISTAKES,
  ...WEIGHT_MISTAKES,
  ...ADJUSTMENT_MISTAKES,
  ...PRECISION_MISTAKES,
  ...MATRIX_MISTAKES,
  ...ARITHMETIC_MISTAKES,
};
