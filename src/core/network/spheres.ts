import { dot } from "../algebra/matrix";
import type { Position3D } from "./geometry";

export interface Sphere {
  centre: Position3D;
  radius: number;
}

/**
 * Three centres count as collinear, and fix no point, if they are off one line by less than this fraction of their
 * distance.
 */
const IN_LINE = 1e-3;

/** The two points where three spheres meet or come closest. They are mirror images in the plane of the centres. */
export function intersectSpheres(a: Sphere, b: Sphere, c: Sphere): Position3D[] {
  const [toB, toC] = [b, c].map(({ centre }) =>
    (["y", "x", "z"] as const).map((axis) => centre[axis] - a.centre[axis]),
  );
  const base = Math.hypot(...toB);
  const first = toB.map((value) => value / base);
  const along = dot(first, toC);
  const aside = toC.map((value, i) => value - along * first[i]);
  const across = Math.hypot(...aside);
  if (!(across > IN_LINE * base)) return [];
  const second = aside.map((value) => value / across);
  const third = [1, 2, 3].map((i) => first[i % 3] * second[(i + 1) % 3] - first[(i + 1) % 3] * second[i % 3]);
  const u = (a.radius ** 2 - b.radius ** 2 + base ** 2) / (2 * base);
  const v = (a.radius ** 2 - c.radius ** 2 + along ** 2 + across ** 2 - 2 * along * u) / (2 * across);
  const w = Math.sqrt(Math.max(0, a.radius ** 2 - u * u - v * v));
  return [w, -w].map((side) => {
    const [y, x, z] = first.map((value, i) => u * value + v * second[i] + side * third[i]);
    return { y: a.centre.y + y, x: a.centre.x + x, z: a.centre.z + z };
  });
}
