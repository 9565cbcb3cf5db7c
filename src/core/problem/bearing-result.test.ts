import { expect, test } from "vitest";
import { solved } from "../../testing/helpers";
import { PLAIN_NOTATION } from "../measure/print";
import { entry } from "../worksheet/quantity";
import { printEntry } from "../worksheet/shown";

test("a result that is just a bearing prints north as 0°, and any other angle may be a full turn", () => {
  const { worksheet } = solved({
    method: "propagation",
    observations: [{ name: "a", value: "359°59′59.999″", sigma: "5″" }],
    definitions: [{ name: "nu", formula: "a", bearing: true }],
    results: ["nu", "r_0", "bearing(0, 0, sin(a), cos(a))", "a"].map((formula, i) => ({ name: `r_${i}`, formula })),
  });
  const printed = [0, 1, 2, 3].map((row) => printEntry(worksheet, entry("y", row), PLAIN_NOTATION).text);
  expect(printed).toEqual(["0°00′00.0″", "0°00′00.0″", "0°00′00.0″", "360°00′00.0″"]);
});
