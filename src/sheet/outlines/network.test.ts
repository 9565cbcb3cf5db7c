import { expect, test } from "vitest";
import { readGama } from "../../core/gama/gama";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { adjustedBook, fieldBook, HILLS } from "../../testing/field-books";
import { faultsOf } from "../../testing/helpers";
import { gamaFile } from "../../testing/networks";
import { draw } from "../drawing/draw";
import { sheetAsText } from "../output/terminal";
import { buildSheet } from "./build";

const sheetOf = (network, tuning) => buildSheet(adjustedBook(network, tuning).solved, PLAIN_NOTATION);
const textOf = (sheet) => sheetAsText(sheet, "en").replace(/\s+/g, " ");
const renamed = (text) => readGama(text.replaceAll('"T"', '"12.3"').replaceAll('"U"', '"P_1"')).problem.network;

test("a point's name stays as written in the map, the charts and the notices", () => {
  const network = renamed(gamaFile("AB", ["r A B T U", "d A T U", "d B T U", "d T U"]));
  const sheet = sheetOf(network, { leftOut: "d_B_12_3" });
  const labelsOf = ({ shapes }) => shapes.filter(({ kind }) => kind === "label");
  expect(labelsOf(draw(sheet.figure, [400, 300], PLAIN_NOTATION)).map(({ text }) => text)).toEqual(
    expect.arrayContaining(["12.3", "P_1"]),
  );
  const bars = sheet.steps.flatMap(({ blocks }) => blocks).findLast(({ kind }) => kind === "chart");
  expect(labelsOf(bars.drawing()).map(({ subscript }) => subscript)).toContain("12.3,P_1");
  expect(textOf(sheet)).toContain("without d_B,12.3");
});

test("and in the refusal of a part that can swing", () => {
  const network = renamed(gamaFile("AB", ["d A B T U", "d T U", "a A T U"], { known: "TU" }));
  expect(faultsOf(() => adjustedBook(network))[0].details.names).toContain("y_12.3");
});

test("the task gives vectors with their covariances, and the heights of instrument and target", () => {
  const network = fieldBook(HILLS, ["vector A T", "vector B T", "slope A T"], { fixed: "AB" });
  Object.assign(network.vectors[1], { xx: 4, xy: -1, yy: 5, zz: 6 });
  const text = textOf(sheetOf(network));
  for (const row of [
    "A → T 210.000 m 180.000 m 150.000 m",
    "A → T 9 0 0 9 0 9",
    "B → T 4 −1 0 5 0 6",
    "1.600 m 1.300 m",
  ])
    expect(text).toContain(row);
});
