import { expect, test } from "vitest";
import { authorValue } from "./author-value";

test.each([
  ["100 sin(-30°)", -50],
  ["100*sin(-30°)", -50],
  ["-100 cos 60°", -50],
  ["10 + 2 tan(50 gon)", 12],
  ["0.5 d", 4],
])("%s is %s", (text, value) => expect(authorValue(text, new Map([["d", 8]]))).toBeCloseTo(value, 12));
