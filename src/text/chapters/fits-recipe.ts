import type { Texts } from "../message";

export const FITS_RECIPE = {
  columns: [
    "Decide which columns are observed and which are exact.",
    "Določimo, kateri stolpci so opazovani in kateri točni.",
  ],
  reduce: [
    "When working by hand, **subtract the centroid** from the exact coordinates, also from those of the new points.",
    "Pri ročnem računanju od točnih koordinat **odštejemo težišče**, tudi pri novih točkah.",
  ],
  once: [
    "Write the equations and their derivatives once. Put in each measured row, and adjust by the parametric method.",
    "Enačbe in njihove odvode zapišemo enkrat. Vanje vstavimo vsako vrstico z meritvami in izvedemo posredno izravnavo.",
  ],
  check: [
    "Look at the residuals. If they follow a pattern, choose another model.",
    "Pregledamo popravke. Če sledijo vzorcu, izberemo drug model.",
  ],
  predict: [
    "Put the new rows into the same equations. For their precision, propagate **the whole covariance matrix** of the unknowns.",
    "Nove vrstice vstavimo v iste enačbe. Njihovo natančnost izračunamo iz **celotne kovariančne matrike** neznank.",
  ],
} satisfies Texts;
