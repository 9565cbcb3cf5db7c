import { parse } from "mathjs/number";
import { expect, test } from "vitest";

test("the tests run the mathjs that users get, without its TeX tables", () => {
  expect(parse("a + b").toString()).toBe("a + b");
  expect(() => parse("a + b").toTex()).toThrow(TypeError);
});
