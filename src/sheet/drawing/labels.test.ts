import { expect, test } from "vitest";
import { between, fc } from "../../testing/helpers";
import { nameLabel, path } from "./drawing";
import { boxOf, withLabelsApart } from "./labels";

const placed = (shapes) =>
  withLabelsApart({ width: 200, height: 100, shapes }).shapes.filter(({ kind }) => kind === "label");

test("three names wanted anywhere are all kept, apart and inside the frame", () =>
  fc.assert(
    fc.property(fc.array(fc.tuple(between(10, 190), between(0, 100)), { minLength: 3, maxLength: 3 }), (places) => {
      const boxes = placed(places.map((at, i) => nameLabel(`T_${i}`, at, "point"))).map((label) =>
        boxOf(label, label.at),
      );
      expect(boxes).toHaveLength(3);
      for (const [i, a] of boxes.entries()) {
        expect(a.left >= 0 && a.top >= 0 && a.right <= 200 && a.bottom <= 100).toBe(true);
        for (const b of boxes.slice(0, i))
          expect(a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top).toBe(true);
      }
    }),
  ));

test("a name steps off a line, and one with room stays put", () => {
  const [moved, kept] = placed([
    path("known", [0, 50], [100, 50]),
    nameLabel("A", [50, 50], "point"),
    nameLabel("B", [150, 50], "point"),
  ]);
  expect(Math.abs(moved.at[1] - 50)).toBeGreaterThan(6);
  expect(kept.at).toEqual([150, 50]);
});
