import type { Texts } from "../message";

export const FITS_RECIPE = {
  columns: [
    "Write the data as a table, with one row for each point. Decide which columns are observations and which are exact values.",
    "Podatke zapišemo v tabelo, vsako točko v svojo vrstico. Določimo, v katerih stolpcih so opazovanja in v katerih točne vrednosti, torej vrednosti brez pogreškov.",
  ],
  reduce: [
    "When working by hand, compute the centroid: the mean of each column of exact coordinates. For this mean, use only the points that have observations. **Subtract the centroid** from all exact coordinates, including those of the points that you will predict or transform.",
    "Pri ročnem računanju izračunamo težišče, to je povprečje vsakega stolpca točnih koordinat. Računamo ga le iz točk, ki imajo opazovanja. Nato **težišče odštejemo** od točnih koordinat vseh točk, tudi tistih, ki jih bomo napovedali ali transformirali.",
  ],
  once: [
    "Write the equations and their derivatives only once, with symbols. Then put in the values of each measured point, and adjust by the parametric method.",
    "Enačbe in njihove odvode zapišemo le enkrat, za poljubno točko. Vanje vstavimo vrednosti vsake izmerjene točke in izvedemo posredno izravnavo.",
  ],
  check: [
    "Look at the residuals. If they follow a pattern, such as positive at both ends and negative in the middle, choose another curve or transformation.",
    "Pregledamo popravke. Če kažejo vzorec (na primer, da so na obeh koncih pozitivni, na sredini pa negativni), izberemo drugo krivuljo ali transformacijo.",
  ],
  predict: [
    "To predict or transform a new point, put its exact coordinates into the same equations. For the precision of the result, propagate **the whole covariance matrix** of the unknowns.",
    "Novo točko napovemo ali transformiramo tako, da njene točne koordinate vstavimo v iste enačbe. Natančnost rezultata izračunamo iz **celotne kovariančne matrike** neznank.",
  ],
} satisfies Texts;
