import { expect, test } from "vitest";
import { adjustedBook } from "../../testing/field-books";
import { coordinatesAsCsv } from "./csv";

test.each(["=1+1", "a;=1+1", "a,@SUM(1)", 'a;"=1+1', "a\t-1", "a; +1"])(
  "%j is text wherever a spreadsheet splits the row",
  (name) => {
    const { solution, networkIndex } = adjustedBook({
      points: [{ name: "A", z: 1, fixed: "z" }, { name }],
      observations: [{ kind: "height", from: "A", to: name, value: 1 }],
    });
    for (const mark of [".", ","] as const)
      expect(
        coordinatesAsCsv(solution, networkIndex, mark)
          .split(/[;,\t\n]/)
          .filter((cell) => /^[\s"]*[-+=@]/.test(cell)),
      ).toEqual([]);
  },
);
