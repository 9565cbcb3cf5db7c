import type { Texts } from "../message";

export const LEGS = {
  errorless: [
    "The coordinates of $A$ and $B$ are given without error, so they are not observations. Do not confuse the vector $\\mathbf{x}$ with the coordinate $x$.",
    "Koordinate točk $A$ in $B$ so dane brez pogreškov, zato niso opazovanja. Vektorja $\\mathbf{x}$ ne zamenjujte s koordinato $x$.",
  ],
  counts: [
    "Each new point has two coordinates and is determined by two observations, so $m = n$. No observation is redundant, so there is nothing to adjust.",
    "Vsaka nova točka ima dve koordinati in dve opazovanji, zato je število iskanih količin $m$ enako številu opazovanj $n$. Nadštevilnih opazovanj ni, zato izravnava ni potrebna.",
  ],
  functions: [
    "Write each coordinate as a function of the observations, **always starting from the known point $B$**. A leg with the bearing $\\nu$ adds $d \\sin\\nu$ to $y$ (east) and $d \\cos\\nu$ to $x$ (north).",
    "Vsako koordinato izrazimo z opazovanji, pri tem pa **vedno začnemo v dani točki $B$**. Za vsako stranico prištejemo $d \\sin\\nu$ koordinati $y$ (vzhod) in $d \\cos\\nu$ koordinati $x$ (sever), kjer je $\\nu$ smerni kot stranice.",
  ],
  bearings: [
    "Compute the first bearing from the known coordinates. To get the next bearing, add the angle $\\beta$ to the previous bearing and subtract {halfTurn}.",
    "Prvi smerni kot izračunamo iz danih koordinat. Vsakega naslednjega dobimo tako, da prejšnjemu prištejemo kot $\\beta$ in odštejemo {halfTurn}.",
  ],
  zeros: [
    "A point does not depend on the observations further along the traverse, so those derivatives are zero.",
    "Točka ni odvisna od opazovanj, ki ji v poligonu sledijo, zato so odvodi njenih koordinat po teh opazovanjih nič.",
  ],
  levers: [
    "The derivatives with respect to the angles are in metres per radian. An error of one standard deviation in $d_1$ moves {last} by {slide}. Such an error in $\\beta_1$ moves {last} by {swing}, because that point is {arm} from $B$.",
    "Odvodi po kotih so v metrih na radian. Če se dolžina $d_1$ spremeni za en standardni odklon, se točka {last} premakne za {slide}. Če se za en standardni odklon spremeni kot $\\beta_1$, se točka premakne za {swing}, saj je od točke $B$ oddaljena {arm}.",
  ],
  correlated: [
    "The observations are uncorrelated, but the points are correlated, because they are computed from the same observations. Among the coordinates of different points, {first} and {second} have the strongest correlation, {rho}.",
    "Opazovanja niso korelirana. Točke pa so korelirane, saj jih računamo iz istih opazovanj. Najmočnejša korelacija med dvema točkama je {rho}, in sicer med {first} in {second}.",
  ],
  worst: [
    "{worst} is the least precise point: $\\sqrt{\\sigma_y^2 + \\sigma_x^2}$ is {most} there, and {least} at {best}.",
    "Najmanj natančna je točka {worst}: $\\sqrt{\\sigma_y^2 + \\sigma_x^2}$ tam znaša {most}, v točki {best} pa {least}.",
  ],
  culprit: [
    "The largest part of the variance of {worst}, {share}, comes from {name}, so improve that measurement first.",
    "Največji del variance točke {worst}, {share}, prispeva {name}, zato bi najprej izboljšali to meritev.",
  ],
  moral: [
    "An open traverse has no check against blunders. Keep a traverse short, and end it on a known point if you can.",
    "V slepem poligonu grobega pogreška ne moremo odkriti. Poligon naj bo zato kratek. Če je le mogoče, ga zaključimo na dani točki.",
  ],
  ideaEast: [
    "the known station plus the east components of the legs up to {point}",
    "dano stojišče in vzhodne komponente stranic do točke {point}",
  ],
  ideaNorth: [
    "the known station plus the north components of the legs up to {point}",
    "dano stojišče in severne komponente stranic do točke {point}",
  ],
  ideaFirstBearing: ["the bearing between the two known points", "smerni kot med danima točkama"],
  ideaBearing: [
    "the bearing of the previous leg and the angle at the station",
    "smerni kot prejšnje stranice in lomni kot na stojišču",
  ],
  independent: [
    "The observations are uncorrelated, so the covariance matrix is diagonal.",
    "Opazovanja niso korelirana, zato je kovariančna matrika diagonalna.",
  ],
} satisfies Texts;
