import type { Texts } from "../message";

export const HEIGHT = {
  formula: [
    "The zenith angle is counted from straight up, so the sight rises by $s \\cos z$ above the telescope, which stands $i$ above the ground.",
    "Zenitno razdaljo štejemo od zenita, zato se vizura dvigne za $s \\cos z$ nad daljnogled, ta pa je za $i$ nad tlemi.",
  ],
  slopes: [
    "An error of one centimetre in $s$ changes $h$ by {bySlope}, and one of {step} in $z$ by {byAngle}. An error in $i$ passes into $h$ whole. The flatter the sight, the less the distance matters.",
    "Pogrešek enega centimetra v $s$ spremeni $h$ za {bySlope}, pogrešek {step} v $z$ pa za {byAngle}. Pogrešek v $i$ preide v $h$ v celoti. Čim položnejša je vizura, tem manj pomembna je dolžina.",
  ],
  result: [
    "The plan: the distance to {distance}, the zenith angle to {angle}, the instrument’s height to {height}. Equal shares are only a first proposal. If one of these is easy to beat, enter the $\\sigma$ you can really reach, and the others get the variance that it leaves.",
    "Načrt: dolžino merimo na {distance}, zenitno razdaljo na {angle}, višino instrumenta na {height}. Enaki deleži so le prvi predlog. Če lahko katero od teh količin brez težav izmerite natančneje, vpišite $\\sigma$, ki ga res dosežete, in drugim opazovanjem pripade varianca, ki ostane.",
  ],
  ideaHeight: [
    "the right triangle of the sight, standing on the instrument",
    "pravokotni trikotnik vizure, postavljen na višino instrumenta",
  ],
} satisfies Texts;
