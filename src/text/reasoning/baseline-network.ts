import type { Texts } from "../message";

export const BASELINE_NETWORK_REASONS = {
  redundancy: [
    "One vector for each new point would do. The other two close the loop $A$–$C$–$D$ and the line from $A$ to $B$, with three checks each.",
    "Za vsako novo točko bi zadoščal en vektor. Druga dva zapirata zanko $A$–$C$–$D$ in linijo od $A$ do $B$, vsak s tremi kontrolami.",
  ],
  blocks: [
    "Each vector brings its matrix to the diagonal. The zeros beside the blocks say that one vector’s errors tell nothing of another’s.",
    "Vsak vektor prispeva na diagonalo svojo matriko. Ničle ob blokih povedo, da so pogreški različnih vektorjev neodvisni.",
  ],
  unknowns: [
    "Each new point has three unknown coordinates. The vectors carry orientation and scale with them, so neither needs an unknown.",
    "Vsaka nova točka ima tri neznane koordinate. Orientacijo in merilo določajo že vektorji, zato zanju ne potrebujemo neznank.",
  ],
  design: [
    "As in levelling, $\\mathbf{B}$ holds only 0, 1 and −1: this is a levelling network three times over, once along each axis.",
    "Tako kot pri nivelmanu so v $\\mathbf{B}$ le 0, 1 in −1: gre za trikrat ponovljeno nivelmansko mrežo, po eno vzdolž vsake osi.",
  ],
  correlations: [
    "Change a covariance, and these coordinates stay put. That is so only because all the baselines share one matrix; their precisions and the tests do change.",
    "Spremenite katero od kovarianc: koordinate ostanejo enake. To velja le zato, ker imajo vsi vektorji isto matriko; natančnosti in testi pa se spremenijo.",
  ],
  heights: [
    "The deviation of $z$ is {ratio} times that of $x$, just as in the vectors. With GNSS the height is usually the weakest, as all satellites stand above the horizon.",
    "Standardni odklon koordinate $z$ je {ratio}-krat tolikšen kot pri $x$, enako kot pri vektorjih. Pri GNSS je višina navadno najslabše določena, saj so vsi sateliti nad obzorjem.",
  ],
  unknownsIdea: ["the three coordinates of each new point", "tri koordinate vsake nove točke"],
  equationIdea: ["the component as a difference of two coordinates", "komponenta kot razlika dveh koordinat"],
} satisfies Texts;
