import { expect, test } from "vitest";
import { SOURCE_FILES } from "../../testing/syntax-trees";
import { traitsOf } from "./catalogue";

const placesWhere = (isWrong) => SOURCE_FILES.flatMap(({ nodes, placeOf }) => nodes.filter(isWrong).map(placeOf));

test("no «id» is typed into a string, where the compiler cannot check it: the tag withSymbols writes it", () => {
  const textOf = ({ type, value }) => (type === "TemplateElement" ? value.raw : type === "Literal" ? value : "");
  expect(placesWhere((node) => typeof textOf(node) === "string" && /«\w+»/.test(textOf(node)))).toEqual([]);
});

test("every id that is given to withSymbols is in the catalogue", () => {
  const isId = ({ type, parent }) => type === "Literal" && parent.parent?.tag?.name === "withSymbols";
  expect(placesWhere(isId)).not.toEqual([]);
  expect(placesWhere((node) => isId(node) && !traitsOf(node.value))).toEqual([]);
});
