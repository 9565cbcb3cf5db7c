import type { Texts } from "../message";

export const KERB = {
  counts: [
    "Three numbers fix the circle, and each of the six points then needs one more to say where on it it lies. So $n_0 = 3 + 6 = 9$, and the three points beyond the first three are one check each.",
    "Krožnico določajo tri števila, vsaka od šestih točk pa potrebuje še eno, ki pove, kje na njej leži. Zato je $n_0 = 3 + 6 = 9$, vsaka točka od četrte naprej pa prinese eno kontrolo.",
  ],
  unknowns: [
    "The unknowns are the centre and the radius. Where each point lies along the kerb is of no interest, and the general model lets us leave that out.",
    "Neznanke so koordinati središča in polmer. Kje vzdolž robnika leži posamezna točka, nas ne zanima, in splošni model dopušča, da to izpustimo.",
  ],
  equations: [
    "Each adjusted point must lie at the distance $R$ from the centre, by Pythagoras’ theorem. One such equation holds two observations and all the unknowns, so it is neither an observation equation nor a condition.",
    "Vsaka izravnana točka mora biti od središča oddaljena za $R$, kar zapišemo s Pitagorovim izrekom. V taki enačbi nastopata dve opazovanji in vse neznanke, zato ni niti enačba popravkov niti pogojna enačba.",
  ],
  residuals: [
    "A move along the kerb would mend nothing, so a point with equally precise coordinates goes straight towards the centre or away from it. Point {name} lay farthest off the circle and moves by {size}.",
    "Premik vzdolž robnika ne bi ničesar popravil, zato se točka z enako natančnima koordinatama premakne naravnost proti središču ali stran od njega. Najdlje od krožnice je bila točka {name}, ki se premakne za {size}.",
  ],
  results: [
    "The area needs only the radius. The offset $\\Delta x$ takes an adjusted observation and an unknown, so its precision will need the covariance between the two.",
    "Za površino potrebujemo le polmer. V odmiku $\\Delta x$ nastopata izravnano opazovanje in neznanka, zato bomo za njegovo natančnost potrebovali kovarianco med njima.",
  ],
  result: [
    "The radius is {radius}, and the centre is known to {centre}. Every point tells about the radius, but about the centre only in its own direction. So points should surround the circle: drag them onto a short arc, and both become far less certain.",
    "Polmer je {radius}, središče pa je določeno na {centre}. Vsaka točka pomaga določiti polmer, središče pa le v svoji smeri. Točke naj bodo zato razporejene po vsej krožnici: če jih povlečete na kratek lok, sta polmer in središče določena precej slabše.",
  ],
  ideaUnknowns: ["what fixes a circle’s place and size", "kar določa lego in velikost krožnice"],
  ideaPoint: ["the distance of point {point} from the centre", "oddaljenost točke {point} od središča"],
  ideaArea: ["the area of a circle", "površina kroga"],
  ideaOffset: ["how far north of the centre point 1 lies", "koliko severno od središča leži točka 1"],
} satisfies Texts;
