import type { Texts } from "../message";

export const LINE_FIT = {
  title: ["Line with errors in both coordinates", "Premica s pogreški v obeh koordinatah"],
  summary: ["Where ordinary regression is not enough.", "Ko navadna regresija ne zadošča."],
  statement: [
    "Five points of a straight boundary are read from an old plan, with the coordinates below. Starting from {approximations}, fit the line $x = a + b\\,y$.",
    "S starega načrta je odčitanih pet točk ravne meje s spodnjimi koordinatami. Začnite s približkoma {approximations} in določite premico $x = a + b\\,y$.",
  ],
  figure: [
    "Five points, the line fitted by the general model, and the dashed line of ordinary regression.",
    "Pet točk, premica po splošnem modelu in črtkana premica navadne regresije.",
  ],
  comparison: ["Beside ordinary regression", "Primerjava z navadno regresijo"],
  regression: ["Ordinary regression", "Navadna regresija"],
  difference: [
    "Ordinary regression, dashed in the figure, takes every $y$ as errorless. It trusts points with a poor $y$ too much, so it finds another line and overstates its precision.",
    "Navadna regresija, na sliki črtkana, privzame, da $y$ nima pogreškov. Točkam s slabim $y$ preveč zaupa, zato dobi drugo premico in preceni njeno natančnost.",
  ],
} satisfies Texts;
