import type { Texts } from "../message";

export const PARCEL = {
  counts: [
    "Two sides and the angle between them determine a parallelogram, so $n_0 = 3$. The diagonal is a check. Its length computed from $a$, $b$ and $\\alpha$ is {computed}, and its measured length is {measured}.",
    "Paralelogram je določen z dvema stranicama in kotom med njima, zato je $n_0 = 3$. Diagonala je kontrola: iz $a$, $b$ in $\\alpha$ dobimo {computed}, izmerili pa smo {measured}.",
  ],
  reference: [
    "With this choice, $c$ has the weight 1. The weights of the angle and of the lengths cannot be compared directly, because the angle is in radians and the lengths are in metres.",
    "S to izbiro ima $c$ utež 1. Uteži kota in dolžin ne moremo neposredno primerjati, ker je kot v radianih, dolžine pa so v metrih.",
  ],
  unknowns: [
    "Here $x$ and $y$ are the sides of the parcel (not coordinates), and $A$ is the angle between them.",
    "Tu sta $x$ in $y$ stranici parcele (ne koordinati), $A$ pa je kot med njima.",
  ],
  unknownsFigure: [
    "The unknowns. The dashed diagonal can be computed from them.",
    "Neznanke. Črtkano diagonalo lahko izračunamo iz njih.",
  ],
  equations: [
    "The sides and the angle are direct measurements of the unknowns, which gives $F_1$, $F_2$ and $F_4$. The equation $F_3$ is for the diagonal, and comes from the cosine rule.",
    "Vse tri neznanke smo izmerili neposredno. Tako dobimo enačbe $F_1$, $F_2$ in $F_4$. Za diagonalo ($F_3$) uporabimo kosinusni izrek.",
  ],
  approximations: [
    "Take the measured $a$, $b$ and $\\alpha$ as the approximate values. Good approximate values are needed because $F_3$ is nonlinear.",
    "Za približne vrednosti vzamemo merjene $a$, $b$ in $\\alpha$. Dobre približke potrebujemo, ker je enačba $F_3$ nelinearna.",
  ],
  misclosure: [
    "The first, second and fourth entries of $\\mathbf{f}$ are zero, because those measurements were taken as the approximate values. The third is the computed diagonal minus the measured one.",
    "Prvi, drugi in četrti element so nič, ker smo meritve $a$, $b$ in $\\alpha$ vzeli za približne vrednosti. Tretji je izračunana diagonala minus merjena.",
  ],
  check: [
    "As a check, compute the diagonal from $\\hat{a}$, $\\hat{b}$ and $\\hat{\\alpha}$. It differs from $\\hat{c}$ by {now}; before the adjustment the difference was {gap}.",
    "Za kontrolo izračunamo diagonalo iz $\\hat{a}$, $\\hat{b}$ in $\\hat{\\alpha}$. Od $\\hat{c}$ se razlikuje za {now}; pred izravnavo je bila razlika {gap}.",
  ],
  enough: [
    "These changes are less than a tenth of the standard deviations of the observations, so no further iteration is needed.",
    "Te spremembe so manjše od desetine standardnih odklonov opazovanj, zato nova iteracija ni potrebna.",
  ],
  area: [
    "Compute the area **from the adjusted unknowns**: the base $x$ times the height $y \\sin A$.",
    "Površino izračunamo **iz izravnanih neznank**: osnovnico $x$ pomnožimo z višino $y \\sin A$.",
  ],
  condition: [
    "Here the condition is the cosine rule, because $c$ lies opposite $\\alpha$ in the triangle $a$, $b$, $c$. Write the rule without a square root, so that it is easier to differentiate. The misclosure is then in square metres.",
    "Pogoj dobimo iz kosinusnega izreka, saj v trikotniku s stranicami $a$, $b$ in $c$ leži $c$ nasproti kota $\\alpha$. Enačbo zapišemo brez korena, da jo lažje odvajamo. Odstopanje je tedaj v kvadratnih metrih.",
  ],
  areaByCondition: [
    "Compute the area **from the adjusted observations**: the base $\\hat{a}$ times the height $\\hat{b} \\sin\\hat{\\alpha}$.",
    "Površino izračunamo **iz izravnanih opazovanj**: osnovnico $\\hat{a}$ pomnožimo z višino $\\hat{b} \\sin\\hat{\\alpha}$.",
  ],
  result: [
    "The area is {area}, where ± gives the standard deviation.",
    "Površina je {area}; za znakom ± je standardni odklon.",
  ],
  choice: [
    "Without the adjustment, the area would depend on which measurements you used: $a$, $b$ and $\\alpha$ give {byAngle}, and the three lengths give {bySides}.",
    "Brez izravnave bi bila površina odvisna od tega, katere meritve uporabimo: iz $a$, $b$ in $\\alpha$ dobimo {byAngle}, iz treh dolžin pa {bySides}.",
  ],
  ideaUnknowns: [
    "three quantities that determine the triangle which is half of the parcel",
    "tri količine, ki določajo trikotnik, polovico parcele",
  ],
  ideaSide: ["a side of the parcel, measured directly", "neposredno merjena stranica parcele"],
  ideaAngle: ["the parcel’s angle, measured directly", "neposredno merjeni kot parcele"],
  ideaCosine: ["the cosine rule in the triangle $a$, $b$, $c$", "kosinusni izrek v trikotniku $a$, $b$, $c$"],
  ideaArea: ["the area of a parallelogram, from its base and height", "površina paralelograma iz osnovnice in višine"],
  sameNumbers: [
    "Note that $v_a = \\delta x$, $v_b = \\delta y$ and $v_\\alpha = \\delta A$, because those measurements were taken as the approximate values.",
    "Velja $v_a = \\delta x$, $v_b = \\delta y$ in $v_\\alpha = \\delta A$, saj smo te meritve vzeli za približne vrednosti.",
  ],
} satisfies Texts;
