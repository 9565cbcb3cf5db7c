import type { Texts } from "../message";

export const POLAR_POINT = {
  title: ["Polar point", "Polarno določena točka"],
  summary: [
    "The distance errs along the sight, the angle across it.",
    "Pogrešek dolžine deluje vzdolž vizure, pogrešek kota pa prečno nanjo.",
  ],
  statement: [
    "From $A$, oriented on $B$, with {constants}, a new point $T$ is measured: {observations}. Find its coordinates and its error ellipse.",
    "S stojišča $A$ je z orientacijo na $B$ (dano: {constants}) izmerjena nova točka $T$: {observations}. Določite njeni koordinati in elipso pogreškov.",
  ],
  figure: [
    "From the station A, the angle β from B and the distance d lead to the new point T.",
    "S stojišča A vodita kot β od smeri proti B in dolžina d do nove točke T.",
  ],
} satisfies Texts;
