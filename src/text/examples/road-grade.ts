import type { Texts } from "../message";

export const ROAD_GRADE = {
  title: ["Grade line of a road", "Niveleta ceste"],
  summary: [
    "Fit a straight line to five heights, and predict a sixth.",
    "Petim višinam priredimo premico in napovemo šesto višino.",
  ],
  statement: [
    "Five heights $h$ were measured along a road with a constant slope, all with the same precision. The distances $x$ are exact. Fit the line $h = a + b\\,x$ by the parametric method. Then predict the height at $P$, with its standard deviation.",
    "Vzdolž ceste s stalnim naklonom smo z enako natančnostjo izmerili pet višin $h$. Razdalje $x$ so točne. S posredno izravnavo določite premico $h = a + b\\,x$. Nato napovejte višino v točki $P$ in izračunajte njen standardni odklon.",
  ],
  figure: [
    "A profile of the road with enlarged heights: five measured points, the fitted line, and the point P.",
    "Vzdolžni profil ceste s povečanimi višinami: pet izmerjenih točk, izravnana premica in točka P.",
  ],
} satisfies Texts;
