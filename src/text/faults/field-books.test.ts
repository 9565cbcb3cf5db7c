import { expect, test } from "vitest";
import { PLAIN_NOTATION } from "../../core/measure/print";
import { rowsRead } from "../../core/tables/read";
import { buildSheet } from "../../sheet/outlines/build";
import { adjustedBook } from "../../testing/field-books";
import { readBookTexts } from "../../testing/tables";
import { plainText } from "../message";
import { describeFault } from "./describe";

const POINTS = "Point;Y;X\nA;0;0\nB;100;0";

test("a fault names a column as the preview heads it", () => {
  const [found] = readBookTexts(POINTS, "From;To;HD\nA;12.345;50").tables[1].faults;
  expect(plainText(describeFault(found), "en")).toMatch(/^line 2, target:/);
  expect(plainText(describeFault(found), "sl")).toMatch(/^vrstica 2, vizura:/);
});

test("a title among the rows is not counted as read", () => {
  expect(rowsRead(readBookTexts(POINTS, "From;To;HD\nA;T;60\nB;T;80\nDane točke;;").tables[1])).toBe(2);
});

test("an Answer that leaves out only orientations does not say so", () => {
  const sights = "From;To;Hz [°];HD\nA;B;90;100\nA;T;0;50\nA;U;180;50\nA;V;270;50";
  const sheet = buildSheet(adjustedBook(readBookTexts(POINTS, sights).network).solved, PLAIN_NOTATION);
  expect([sheet.answer.length, sheet.answerIsPart]).toEqual([6, undefined]);
});
