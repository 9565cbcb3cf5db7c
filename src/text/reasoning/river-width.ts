import type { Texts } from "../message";

export const RIVER_WIDTH = {
  functions: [
    "Nobody can stretch a tape to the tree, but one side and two angles fix the triangle. The angle at $T$ is $180^\\circ - (\\alpha + \\beta)$, so the sine rule gives $d$, and $w = d\\sin\\alpha$ is the triangle’s height. Both are written in the observations alone, ready to be differentiated.",
    "Traku do drevesa ne moremo potegniti, a stranica in dva kota trikotnik določajo. Kot pri $T$ je $180^\\circ - (\\alpha + \\beta)$, zato $d$ dobimo s sinusnim izrekom, $w = d\\sin\\alpha$ pa je višina trikotnika. Oboje zapišemo le z opazovanji, da bomo lahko odvajali.",
  ],
  perRadian: [
    "The derivatives by the angles look large because they are per radian. One minute more in $\\alpha$ adds just {size} to $w$.",
    "Odvodi po kotih so videti veliki, ker veljajo za en radian. Ena minuta več v kotu $\\alpha$ poveča $w$ le za {size}.",
  ],
  largest: [
    "The largest part of the error in $w$, {size}, comes from {name}.",
    "Največji del pogreška v $w$, {size}, prispeva {name}.",
  ],
  cancel: [
    "The parts have different signs and leave {total}; with like signs they would have made {worst}.",
    "Prispevki imajo različne predznake in skupaj dajo {total}; z enakimi predznaki bi dali {worst}.",
  ],
  addUp: [
    "No part works against it, so they add up to {total}.",
    "Noben prispevek mu ne nasprotuje, zato se seštejejo v {total}.",
  ],
  unknownSigns: [
    "In real work the signs are unknown, which is why variances are propagated instead.",
    "V praksi predznakov ne poznamo, zato namesto pogreškov prenašamo variance.",
  ],
  distanceIdea: ["the sine rule in the triangle ABT", "sinusni izrek v trikotniku ABT"],
  widthIdea: ["the triangle’s height over the baseline", "višina trikotnika na bazo"],
} satisfies Texts;
