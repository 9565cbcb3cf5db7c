import type { Texts } from "../message";

export const GRADE = {
  ideaUnknowns: [
    "the line’s height at the start of the road, and its slope",
    "višina premice na začetku ceste in njen naklon",
  ],
  ideaRow: ["the height of the line at the distance of this row", "višina premice pri razdalji iz te vrstice"],
  ideaPrediction: ["the height of the line at the distance of P", "višina premice pri razdalji točke P"],
  counts: [
    "Two heights are enough to draw a line. The height of the point $P$ was not measured, so it is not an observation.",
    "Za premico zadoščata dve višini. Višine točke $P$ nismo izmerili, zato je ne štejemo med opazovanja.",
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
    "The predicted height is {height}. The line is most precise at the centroid of the measured points. The further a prediction is from there, the less precise it is.",
    "Napovedana višina je {height}. Premica je najbolj natančna v težišču izmerjenih točk. Dlje ko je napoved od težišča, manj je natančna.",
  ],
} satisfies Texts;
