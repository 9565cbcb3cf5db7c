import { expect, test } from "vitest";
import { slidesOf } from "./slide-breaks";

const equation = (height) => ({ height, introduces: false, isAfterword: false });
const sentence = (height) => ({ height, introduces: true, isAfterword: false });
const afterword = (height) => ({ height, introduces: true, isAfterword: true });

test.each([
  ["a sentence moves on with its equation", [equation(60), sentence(20), equation(40)], [[0], [1, 2]]],
  ["an equation moves on with its explanation", [equation(40), equation(40), afterword(30)], [[0], [1, 2]]],
  ["an explanation does not follow the next equation", [equation(40), afterword(30), equation(40)], [[0, 1], [2]]],
  [
    "an explanation that is cut off gets its equation again",
    [sentence(30), equation(50), afterword(40)],
    [
      [0, 1],
      [1, 2],
    ],
  ],
  ["the nearer of two sentences stays with the equation", [sentence(30), sentence(30), equation(60)], [[0], [1, 2]]],
  ["a block taller than a slide has one to itself", [equation(120), afterword(10)], [[0], [1]]],
])("%s", (_, pieces, slides) => expect(slidesOf(pieces, 100)).toEqual(slides));
