import type { MistakeCode } from "../../../core/mistakes/codes";
import { ADJUSTMENT_MISTAKES } from "./adjustment";
import { ARITHMETIC_MISTAKES } from "./arithmetic";
import { ELLIPSE_AND_TEST_MISTAKES } from "./ellipses-and-tests";
import { MATRIX_MISTAKES } from "./matrices";
import type { MistakeText } from "./mistake-text";
import { PRECISION_MISTAKES } from "./precision";
import { UNIT_MISTAKES } from "./units";
import { WEIGHT_MISTAKES } from "./weights";

export const MISTAKES: Record<MistakeCode, MistakeText> = {
  ...UNIT_MISTAKES,
  ...WEIGHT_MISTAKES,
  ...ADJUSTMENT_MISTAKES,
  ...PRECISION_MISTAKES,
  ...ELLIPSE_AND_TEST_MISTAKES,
  ...MATRIX_MISTAKES,
  ...ARITHMETIC_MISTAKES,
};
