import type { Texts } from "../message";

export const HEIGHT = {
  formula: [
    "The zenith angle is measured from the vertical, so the target is $s \\cos z$ above the telescope. Add the instrument height $i$.",
    "Zenitno razdaljo merimo od navpičnice, zato produkt $s \\cos z$ pove, koliko je vizirana točka nad daljnogledom. Prištejemo še višino instrumenta $i$.",
  ],
  slopes: [
    "An error of 1 cm in $s$ changes $h$ by {bySlope}, and an error of {step} in $z$ changes it by {byAngle}. An error of 1 cm in $i$ changes $h$ by 1 cm.",
    "Če je dolžina $s$ napačna za 1 cm, se višinska razlika $h$ spremeni za {bySlope}. Če je kot $z$ napačen za {step}, se $h$ spremeni za {byAngle}. Če je višina $i$ napačna za 1 cm, se $h$ spremeni za 1 cm.",
  ],
  result: [
    "The shares do not have to be equal. If you can easily measure one quantity more precisely, take its $\\sigma$ as given. The other quantities may then be measured less precisely.",
    "Ni nujno, da so deleži enaki. Če lahko katero količino brez težav izmerimo natančneje, vzamemo njen $\\sigma$ kot podan. Preostale količine smemo potem meriti manj natančno.",
  ],
  ideaHeight: [
    "the right triangle of the line of sight, and the instrument height",
    "pravokotni trikotnik vizure in višina instrumenta",
  ],
} satisfies Texts;
