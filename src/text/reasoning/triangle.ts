import type { Texts } from "../message";

export const SINES = {
  counts: [
    "Three of the six measurements determine the triangle, if at least one of the three is a side. So $n_0 = 3$.",
    "Trikotnik je določen s tremi elementi, če je vsaj eden od njih stranica. Zato je $n_0 = 3$.",
  ],
  conditions: [
    "$F_1$ is the sum of the angles. $F_2$ and $F_3$ are the sine rule, multiplied out to avoid fractions. Do not write further conditions from the sine rule for $b$ and $c$, or from the cosine rule. Such conditions would follow from the first three.",
    "$F_1$ je vsota kotov. $F_2$ in $F_3$ sta sinusni izrek, zapisan brez ulomkov. Sinusni izrek za $b$ in $c$ ter kosinusni izrek sledita iz teh pogojev, zato ju ne dodamo.",
  ],
  residuals: [
    "As a check, the residuals of the three angles add up to the misclosure of $F_1$, {gap}.",
    "Za kontrolo: vsota popravkov treh kotov je enaka odstopanju enačbe $F_1$, {gap}.",
  ],
  area: [
    "Compute the area **from the adjusted observations**: half the product of two sides and the sine of the angle between them.",
    "Površino izračunamo **iz izravnanih opazovanj**: enaka je polovici produkta dveh stranic in sinusa kota med njima.",
  ],
  result: [
    "The area is {area}. Its formula contains only $\\hat{a}$, $\\hat{b}$ and $\\hat{\\gamma}$, but these depend on all six measurements. That is why its precision is propagated from $\\boldsymbol{\\Sigma}_{\\hat{l}\\hat{l}}$ and not from $\\boldsymbol{\\Sigma}$.",
    "Površina je {area}. V formuli nastopajo le $\\hat{a}$, $\\hat{b}$ in $\\hat{\\gamma}$, te vrednosti pa so odvisne od vseh šestih meritev. Zato natančnost površine računamo iz $\\boldsymbol{\\Sigma}_{\\hat{l}\\hat{l}}$ in ne iz $\\boldsymbol{\\Sigma}$.",
  ],
  ideaSum: ["the sum of a triangle’s angles", "vsota kotov v trikotniku"],
  ideaSineB: ["the sine rule for the sides $a$ and $b$", "sinusni izrek za stranici $a$ in $b$"],
  ideaSineC: ["the sine rule for the sides $a$ and $c$", "sinusni izrek za stranici $a$ in $c$"],
  ideaArea: [
    "a triangle’s area, from two sides and the angle between them",
    "površina trikotnika iz dveh stranic in vmesnega kota",
  ],
} satisfies Texts;
