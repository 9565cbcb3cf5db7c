import type { Texts } from "../message";

export const LINE_FIT = {
  title: ["Line with errors in both coordinates", "Premica s pogreški v obeh koordinatah"],
  summary: [
    "Fit a line by the general model, and compare it with ordinary regression.",
    "Premico določimo s splošnim modelom in jo primerjamo z navadno regresijo.",
  ],
  statement: [
    "The coordinates of five points on a straight boundary were read from an old plan. Fit the line $x = a + b\\,y$ by the general model, with the approximate values {approximations}.",
    "S starega načrta smo odčitali koordinate petih točk ravne meje. S splošnim modelom izravnave določite premico $x = a + b\\,y$. Za približni vrednosti vzemite {approximations}.",
  ],
  figure: [
    "Five points, the line fitted by the general model, and the dashed line of ordinary regression.",
    "Pet točk, premica po splošnem modelu in črtkana premica navadne regresije.",
  ],
  comparison: ["Compare with ordinary regression", "Primerjamo z navadno regresijo"],
  regression: ["Ordinary regression", "Navadna regresija"],
  difference: [
    "Ordinary regression (the dashed line in the figure) assumes that $y$ has no errors. It therefore gives too much weight to points whose $y$ is imprecise.",
    "Navadna regresija (črtkana premica na sliki) predpostavlja, da $y$ nima pogreškov. Zato dobijo točke z nenatančno koordinato $y$ preveliko utež.",
  ],
} satisfies Texts;
