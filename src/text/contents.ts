import type { Texts } from "./message";

export const CONTENTS = {
  allCases: ["All seven on one page", "Vseh sedem na eni strani"],
  errata: ["For instructors: misprints in the handouts", "Za učitelje: popravki gradiv"],
} satisfies Texts;
