import type { Texts } from "../message";

export const GRADE = {
  ideaUnknowns: [
    "the line’s height at the start of the road, and its slope",
    "višina premice na začetku ceste in njen naklon",
  ],
  ideaRow: ["the height of the line at the distance of this row", "višina premice pri razdalji iz te vrstice"],
  ideaPrediction: ["the height of the line at the distance of P", "višina premice pri razdalji točke P"],
  counts: [
    "Two heights are enough to draw a line. The row of $P$ has no measurement, so it is not counted.",
    "Za premico zadoščata dve višini. V vrstici točke $P$ ni meritve, zato je ne štejemo.",
  ],
  unknowns: [
    "The unknown $a$ is the height at $x = 0$, and $b$ is the slope.",
    "Neznanka $a$ je višina pri $x = 0$, neznanka $b$ pa naklon.",
  ],
  residuals: [
    "Check: the residuals add up to zero. This holds whenever the weights are equal and the equation has a constant term such as $a$.",
    "Kontrola: vsota popravkov je nič. To velja vedno, ko so uteži enake in ima enačba prosti člen, kot je $a$.",
  ],
  result: [
    "The predicted height is {height}. The line is most precise at the mean of the measured distances, and less precise the further from it we predict.",
    "Napovedana višina je {height}. Premica je najbolj natančna pri sredini razdalj izmerjenih točk; dlje ko je napoved od nje, manj je natančna.",
  ],
} satisfies Texts;
