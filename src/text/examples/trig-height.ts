import type { Texts } from "../message";

export const TRIG_HEIGHT = {
  title: ["Trigonometric height", "Trigonometrično višinomerstvo"],
  summary: ["How well must we measure to meet a tolerance?", "Kako dobro moramo meriti, da izpolnimo zahtevo?"],
  statement: [
    "A height difference $h$ is to be found from a slope distance, a zenith angle and the instrument’s height, roughly {observations}. It must reach {target}. How precise must each observation without a stated $\\sigma$ be?",
    "Višinsko razliko $h$ bomo določili iz poševne dolžine, zenitne razdalje in višine instrumenta, približno {observations}. Zahtevana natančnost je {target}. Kako natančno mora biti vsako opazovanje, ki nima podanega $\\sigma$?",
  ],
  figure: [
    "A side view: from the instrument at height i above A, the slope distance s rises at the zenith angle z to B.",
    "Pogled s strani: od instrumenta na višini i nad A vodi poševna dolžina s pod zenitno razdaljo z do B.",
  ],
} satisfies Texts;
