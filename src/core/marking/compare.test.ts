import { expect, test } from "vitest";
import { caseNamed, solved } from "../../testing/helpers";
import { agrees } from "./compare";

test.each([
  [1, true],
  [-2, true],
  [9, false],
])("an angle in radians that is %i turns off agrees: %s", (turns, isRight) => {
  const { worksheet } = solved(caseNamed("parallelogram"));
  const entered = { id: "l", row: 3, column: 0, value: Math.PI / 3 + turns * 2 * Math.PI };
  expect(agrees(worksheet, entered, worksheet)).toBe(isRight);
});
