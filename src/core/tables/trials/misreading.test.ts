import { expect, test } from "vitest";
import { misreadingOf } from "./misreading";

function resection(directions, { isExchanged = false, distance = 219.316 } = {}) {
  const known = [
    [1000, 2000],
    [1420, 2080],
    [1150, 2510],
  ].map((place) => (isExchanged ? place.toReversed() : place));
  return {
    points: [...known.map(([y, x], i) => ({ name: `K${i}`, y, x, fixed: "xy" })), { name: "T" }],
    observations: [347.133, distance, 300.835].flatMap((length, i) => [
      { kind: "direction", from: "T", to: `K${i}`, value: directions[i], sigma: 5 },
      { kind: "distance", from: "T", to: `K${i}`, value: length, sigma: 3 },
    ]),
  };
}

const [WRITTEN, PACKED] = [
  ["191 18 15", "95 57 06", "301 21 09"],
  ["191.1815", "95.5706", "301.2109"],
];

test.each([
  ["packed angles", resection(PACKED), ["packed", false]],
  ["gon", resection([212.5602, 106.613, 334.8361]), ["gon", false]],
  ["exchanged axes", resection(WRITTEN, { isExchanged: true }), [undefined, true]],
  ["both", resection(PACKED, { isExchanged: true }), ["packed", true]],
  ["a sound book", resection(WRITTEN), undefined],
  ["a blunder", resection(WRITTEN, { distance: 219.816 }), undefined],
])("what explains the misfit of %s", (_, network, expected) => {
  const found = misreadingOf(network);
  expect(found && [found.angles, found.isMirrored]).toEqual(expected);
});
