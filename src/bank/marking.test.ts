import { expect, test } from "vitest";
import { review } from "../core/marking/review";
import { entry } from "../core/worksheet/quantity";
import { exerciseTask } from "../sheet/exercise/task";
import { solveTask } from "../sheet/task";
import { loadBankExercise } from "./load";

test("one residual of a loop with the wrong sign is not blamed for certain on a sign in A", async () => {
  const { solution } = solveTask(exerciseTask(await loadBankExercise("levelling-loop")));
  const answers = [...solution.worksheet.get("v").data].map((value, row) => [
    entry("v", row),
    { text: (row === 0 ? -value : value).toFixed(7) },
  ]);
  const { kind, isCertain, causes } = review(solution, answers).get("v:0,0");
  expect(kind).toBe("wrong");
  expect(isCertain && causes[0].madeIn === "A").toBeFalsy();
});
