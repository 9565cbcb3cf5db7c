import { expect, test } from "vitest";
import { METHOD_IDS } from "../../core/problem/methods";
import { solveTask } from "../../sheet/task";
import { loadExample } from "../contents";
import { exampleTask } from "../form";
import { recipesFor } from "./recipe-step";
import { RECIPES } from "./recipes";

test.each(METHOD_IDS)("the recipe of %s emphasises a rule that students break", (method) =>
  expect(RECIPES[method].instructions.flat(2).join()).toContain("**"),
);

test.each([
  ["river-width", "chapter-propagation", ["errors"]],
  ["triangle", "chapter-condition", ["condition"]],
  ["polar-point", "chapter-ellipses", ["propagation", "ellipses"]],
  ["free-network", undefined, ["parametric", "networks"]],
])("%s, opened in %s, offers the recipes %o", async (id, chapterPage, expected) => {
  const example = await loadExample(id);
  expect(recipesFor(solveTask(exampleTask(example, {}, example.methods[0])), chapterPage)).toEqual(expected);
});
