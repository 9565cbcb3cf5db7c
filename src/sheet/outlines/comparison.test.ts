import { expect, test } from "vitest";
import { loadBankExercise } from "../../bank/load";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { TITLES } from "../../text/steps/titles";
import { exerciseTask } from "../exercise/task";
import { solveTask } from "../task";
import { buildSheet } from "./build";

// The two methods list their results in different orders, or only one of them has any.
test.each(["corner-of-a-parcel", "angles-round-a-station", "expansion-joint", "height-by-two-routes"])(
  "%s: each row of the comparison holds the same quantity by both methods",
  async (id) => {
    const solved = solveTask(exerciseTask(await loadBankExercise(id)), { iterations: "converge" });
    const { blocks } = buildSheet(solved, PLAIN_NOTATION).steps.find(({ title }) => title === TITLES.comparison);
    const { rows } = blocks.find(({ kind }) => kind === "grid");
    expect(rows.length).toBeGreaterThan(4);
    for (const [, first, second] of rows) expect(first.text).toBe(second.text);
  },
);
