import type { Texts } from "../message";

export const TRIG_HEIGHT = {
  title: ["Trigonometric height", "Trigonometrično višinomerstvo"],
  summary: [
    "How precisely must we measure to reach a required precision?",
    "Kako natančno moramo meriti, da dosežemo zahtevano natančnost?",
  ],
  statement: [
    "A height difference $h$ will be computed from a slope distance, a zenith angle and the instrument height, which are roughly {observations}. The required precision is {target}. By the principle of equal effects, find the required standard deviation of each observation whose precision is not given.",
    "Višinsko razliko $h$ bomo izračunali iz poševne dolžine, zenitne razdalje in višine instrumenta, ki znašajo približno {observations}. Zahtevana natančnost je {target}. Po načelu enakih vplivov določite potrebni standardni odklon vsakega opazovanja, katerega natančnost ni podana.",
  ],
  figure: [
    "A side view: from the instrument at height i above A, the slope distance s rises at the zenith angle z to B.",
    "Pogled s strani: od instrumenta na višini i nad A vodi poševna dolžina s pod zenitno razdaljo z do B.",
  ],
} satisfies Texts;
