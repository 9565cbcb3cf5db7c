import type { Texts } from "../message";

export const TRIANGLE = {
  title: ["Triangle with all its parts", "Trikotnik z vsemi elementi"],
  summary: [
    "Nonlinear conditions, and an area from the adjusted observations.",
    "Nelinearni pogoji in površina iz izravnanih opazovanj.",
  ],
  statement: [
    "All sides and angles of a triangular parcel are measured: {observations}. Adjust them so that the angle sum and the sine rule hold, and find the area $S$ with its precision.",
    "Na trikotni parceli so izmerjene vse stranice in vsi koti: {observations}. Izravnajte jih tako, da bosta veljala pogoj za vsoto kotov in sinusni izrek, ter določite površino $S$ z njeno natančnostjo.",
  ],
  figure: [
    "The triangle ABC with its sides a, b, c and the opposite angles α, β, γ.",
    "Trikotnik ABC s stranicami a, b, c in nasprotnimi koti α, β, γ.",
  ],
} satisfies Texts;
