import type { Texts } from "../message";

export const POLAR_POINT = {
  title: ["Polar point", "Polarno določena točka"],
  summary: [
    "The error ellipse of a point from one distance and one angle.",
    "Elipsa pogreškov točke, določene z eno dolžino in enim kotom.",
  ],
  statement: [
    "A new point $T$ was measured from $A$, with a backsight to $B$: {observations}. The coordinates {constants} are given. Compute the coordinates of $T$, and find its error ellipse by the propagation of variances and covariances.",
    "Novo točko $T$ smo izmerili s stojišča $A$ z orientacijo na $B$: {observations}. Dane so koordinate {constants}. Izračunajte koordinati točke $T$ in s prenosom varianc in kovarianc določite njeno elipso pogreškov.",
  ],
  figure: [
    "From the station A, the angle β from B and the distance d lead to the new point T.",
    "S stojišča A vodita kot β od smeri proti B in dolžina d do nove točke T.",
  ],
} satisfies Texts;
