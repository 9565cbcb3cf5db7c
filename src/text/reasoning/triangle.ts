import type { Texts } from "../message";

export const SINES = {
  counts: [
    "Three parts fix a triangle, provided one of them is a side, so $n_0 = 3$. With all six measured, three conditions must hold.",
    "Trikotnik določajo trije elementi, če je vsaj eden stranica, zato je $n_0 = 3$. Ker smo izmerili vseh šest, morajo veljati trije pogoji.",
  ],
  conditions: [
    "$F_1$ is the sum of the angles. $F_2$ and $F_3$ are the sine rule, tying $b$ and then $c$ to $a$, multiplied out so that no fraction has to be differentiated. The sine rule between $b$ and $c$, or a cosine rule, follows from these three and must not be added.",
    "$F_1$ je vsota kotov. $F_2$ in $F_3$ izražata sinusni izrek, ki z $a$ poveže najprej $b$ in nato $c$; ulomke smo odpravili, da jih ni treba odvajati. Sinusni izrek med $b$ in $c$ ter kosinusni izrek sledita iz teh treh, zato ju ne smemo dodati.",
  ],
  residuals: [
    "The angle sum was off by {gap}. Alone, that condition would correct equally precise angles equally; here the sides have a say too. Counted in its own $\\sigma$, the largest residual is that of {name}: {ratio}.",
    "Vsota kotov je odstopala za {gap}. Ta pogoj sam bi enako natančne kote enako popravil, tu pa imajo besedo tudi stranice. Glede na svoj $\\sigma$ ima največji popravek opazovanje {name}: {ratio}.",
  ],
  area: [
    "The area is half the product of two sides and the sine of the angle between them. After the adjustment it no longer matters which corner is used.",
    "Površina je polovica produkta dveh stranic in sinusa vmesnega kota. Po izravnavi ni več pomembno, katero oglišče izberemo.",
  ],
  result: [
    "The area is {area}. Its formula names only $a$, $b$ and $\\gamma$, yet all six measurements have improved it, through the conditions. That is why its precision is propagated from $\\boldsymbol{\\Sigma}_{\\hat{l}\\hat{l}}$, with its correlations, and not from $\\boldsymbol{\\Sigma}$.",
    "Površina je {area}. V njeni formuli nastopajo le $a$, $b$ in $\\gamma$, a jo je prek pogojev izboljšalo vseh šest meritev. Zato njeno natančnost prenašamo iz $\\boldsymbol{\\Sigma}_{\\hat{l}\\hat{l}}$, skupaj s korelacijami, in ne iz $\\boldsymbol{\\Sigma}$.",
  ],
  ideaSum: ["the sum of a triangle’s angles", "vsota kotov v trikotniku"],
  ideaSineB: ["the sine rule for the sides $a$ and $b$", "sinusni izrek za stranici $a$ in $b$"],
  ideaSineC: ["the sine rule for the sides $a$ and $c$", "sinusni izrek za stranici $a$ in $c$"],
  ideaArea: [
    "a triangle’s area, from two sides and the angle between them",
    "površina trikotnika iz dveh stranic in vmesnega kota",
  ],
} satisfies Texts;
