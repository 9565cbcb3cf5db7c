import type { Texts } from "../message";

export const RIVER_WIDTH = {
  functions: [
    "Write $d$ and $w$ as functions of the observations only. The angle at $T$ is {third}, so the sine rule gives $d$. The height of the triangle is $w = d\\sin\\alpha$.",
    "Količini $d$ in $w$ izrazimo samo z opazovanji. Tretji kot, v oglišču $T$, je {third}, zato $d$ dobimo s sinusnim izrekom. Višina trikotnika je $w = d\\sin\\alpha$.",
  ],
  perRadian: [
    "The derivatives with respect to the angles are in metres per radian. Increasing $\\alpha$ by {step} changes $w$ by {size}.",
    "Odvodi po kotih so v metrih na radian. Če kot $\\alpha$ povečamo za {step}, se $w$ spremeni za {size}.",
  ],
  largest: [
    "The largest contribution to the error of $w$ comes from {name}, and is {size}.",
    "K pogrešku količine $w$ največ prispeva {name}, in sicer {size}.",
  ],
  cancel: [
    "The contributions have different signs and add up to {total}. If they all had the same sign, their sum would be {worst}.",
    "Prispevki imajo različne predznake, njihova vsota pa je {total}. Če bi bili predznaki enaki, bi bila vsota {worst}.",
  ],
  addUp: [
    "The contributions do not cancel one another, and their sum is {total}.",
    "Noben prispevek nima nasprotnega predznaka, vsota pa je {total}.",
  ],
  unknownSigns: [
    "In practice the true errors are not known, so we propagate variances instead.",
    "V praksi pravih pogreškov ne poznamo, zato namesto njih prenašamo variance.",
  ],
  distanceIdea: ["the sine rule in the triangle ABT", "sinusni izrek v trikotniku ABT"],
  widthIdea: ["the triangle’s height over the baseline", "višina trikotnika na bazo"],
} satisfies Texts;
