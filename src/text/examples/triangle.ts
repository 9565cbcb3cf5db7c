import type { Texts } from "../message";

export const TRIANGLE = {
  title: ["Triangle with all sides and angles measured", "Trikotnik z izmerjenimi stranicami in koti"],
  summary: [
    "Nonlinear conditions, and an area from the adjusted observations.",
    "Nelinearni pogoji in površina iz izravnanih opazovanj.",
  ],
  statement: [
    "All sides and angles of a triangular parcel were measured: {observations}. Make a condition adjustment, using the sum of the angles and the sine rule. Find the area $S$ and its precision.",
    "Na trikotni parceli smo izmerili vse stranice in vse kote: {observations}. Izravnajte jih s pogojno izravnavo; uporabite vsoto kotov in sinusni izrek. Določite površino $S$ in njeno natančnost.",
  ],
  figure: [
    "The triangle ABC with its sides a, b, c and the opposite angles α, β, γ.",
    "Trikotnik ABC s stranicami a, b, c in nasprotnimi koti α, β, γ.",
  ],
} satisfies Texts;
