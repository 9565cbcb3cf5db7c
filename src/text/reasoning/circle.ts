import type { Texts } from "../message";

export const KERB = {
  counts: [
    "Three numbers determine the circle, and each of the six points needs one more number for its position on the circle. So $n_0 = 3 + 6 = 9$.",
    "Za krožnico potrebujemo tri števila, za lego vsake od šestih točk na njej pa še po eno. Zato je $n_0 = 3 + 6 = 9$.",
  ],
  unknowns: [
    "Take the centre’s two coordinates and the radius as the unknowns. The general model needs no unknowns for the positions of the points on the circle.",
    "Za neznanke izberemo koordinati središča in polmer. V splošnem modelu ne potrebujemo neznank za lego točk na krožnici.",
  ],
  equations: [
    "Each adjusted point must lie at the distance $R$ from the centre. Such an equation contains two observations and the unknowns, which is why the general model is used.",
    "Vsaka izravnana točka mora biti od središča oddaljena za $R$. V taki enačbi nastopata dve opazovanji in neznanke, zato uporabimo splošni model.",
  ],
  residuals: [
    "The residuals move each point onto the circle. Point {name} moves the most, by {size}.",
    "Popravki premaknejo vsako točko na krožnico. Najbolj se premakne točka {name}, in sicer za {size}.",
  ],
  results: [
    "Compute the area and $\\Delta x$ (how far point 1 lies north of the centre) **from the adjusted values**. The formula for $\\Delta x$ contains both an adjusted observation and an unknown, so the precision of $\\Delta x$ depends on their covariance.",
    "Površino in odmik $\\Delta x$ (za koliko je točka 1 severneje od središča) izračunamo **iz izravnanih vrednosti**. V formuli za odmik nastopata izravnano opazovanje in neznanka, zato je njegova natančnost odvisna od kovariance med njima.",
  ],
  result: [
    "The radius is {radius}, and the standard deviation of the centre is at most {centre} in any direction. Spread the points around the whole circle: points on a short arc determine the radius and the centre much less precisely.",
    "Polmer je {radius}, standardni odklon središča pa v nobeni smeri ne presega {centre}. Točke naj bodo razporejene po vsej krožnici: s točkami na kratkem loku sta polmer in središče določena precej slabše.",
  ],
  ideaUnknowns: ["the position and the size of the circle", "lega in velikost krožnice"],
  ideaPoint: ["the distance of point {point} from the centre", "oddaljenost točke {point} od središča"],
  ideaArea: ["the area of a circle", "površina kroga"],
  ideaOffset: ["how far point 1 lies north of the centre", "koliko severno od središča leži točka 1"],
} satisfies Texts;
