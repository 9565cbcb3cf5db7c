import type { Texts } from "../message";

export const TRAVERSE = {
  title: ["Misclosures of the traverse", "Odstopanja poligona"],
  route: [
    "The traverse runs through {names}. It starts from the known bearing $\\nu_0$ and turns by the angles $\\beta$ on the left of the way.",
    "Poligon poteka skozi točke {names}. Začne se z znanim smernim kotom $\\nu_0$, lomni koti $\\beta$ pa ležijo na levi strani v smeri računanja.",
  ],
  givenBearings: [
    "A bearing given without error is a constant: it is not counted in $n$ and gets no residual.",
    "Smerni kot, dan brez pogreška, je konstanta: ne štejemo ga v $n$ in ne dobi popravka.",
  ],
  angular: [
    "Carried through all $m$ = {count} angles, the bearing should arrive at the known $\\nu_m$. What it lacks, full turns aside, is the angular misclosure.",
    "Ko smerni kot prenesemo prek vseh kotov ($m$ = {count}), bi morali dobiti znani $\\nu_m$. Kar do njega manjka, brez polnih krogov, je kotno odstopanje.",
  ],
  noClosingBearing: [
    "No known bearing is sighted at the end, so nothing checks the sum of the angles.",
    "Na koncu poligona ni navezave na znani smerni kot, zato vsote kotov ne moremo preveriti.",
  ],
  limit: [
    "The angles’ variances add up to $\\sigma_{f_\\beta}^2$, which tells how large a misclosure chance alone can make.",
    "Variance kotov se seštejejo v $\\sigma_{f_\\beta}^2$, kar pove, kolikšno odstopanje še lahko pripišemo slučajnim pogreškom.",
  ],
  anglesPass: ["The angular misclosure is within that limit.", "Kotno odstopanje je manjše od dopustnega."],
  anglesFail: [
    "The angular misclosure is beyond that limit. Check the angles and the two known bearings.",
    "Kotno odstopanje presega dopustno. Preverite kote in oba znana smerna kota.",
  ],
  shared: [
    "For this check only, the angles share the misclosure equally. Each side then has a bearing and coordinate differences.",
    "Samo za to kontrolo odstopanje enakomerno razdelimo na kote. Nato za vsako stranico izračunamo smerni kot in koordinatni razliki.",
  ],
  linear: [
    "The differences should add up to those between the two fixed points. What they lack is the linear misclosure.",
    "Vsoti koordinatnih razlik bi morali biti enaki razlikama med danima točkama. Kar manjka, je linearno odstopanje.",
  ],
  relative: [
    "Over a length of {length} that is {ratio}. The adjustment now starts again from the measured values, and removes all the misclosures at once.",
    "Pri dolžini poligona {length} je to {ratio}. Izravnava spet izhaja iz merjenih vrednosti in odpravi vsa odstopanja hkrati.",
  ],
} satisfies Texts;
