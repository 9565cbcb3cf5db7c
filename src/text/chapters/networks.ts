import type { Texts } from "../message";

export const ON_NETWORKS = {
  lede: [
    "A survey network is many points tied together by many observations. Nothing new is needed to adjust it: it is a parametric adjustment whose unknowns are coordinates, and whose equations are of so few kinds that they can be written straight from the field book.",
    "Geodetska mreža je množica točk, povezanih z množico opazovanj. Za njeno izravnavo ne potrebujemo nič novega: to je posredna izravnava, v kateri so neznanke koordinate, vrst enačb pa je tako malo, da lahko enačbe zapišemo kar iz terenskega zapisnika.",
  ],
  caption: [
    "A new point $T$, fixed by distances. Each holds it within a band of one $\\sigma$ each way, and its error ellipse lies where the bands cross. Errors are drawn 2500 times larger.",
    "Nova točka $T$, določena z dolžinami. Vsaka jo drži v pasu, ki sega en $\\sigma$ na vsako stran, elipsa pogreškov pa leži tam, kjer se pasovi križajo. Pogreški so povečani 2500-krat.",
  ],
  offset: ["$T$ away from $AB$", "Odmik $T$ od $AB$"],
  sights: ["The number of distances", "Število dolžin"],
  spread: ["Each distance’s $\\sigma$", "$\\sigma$ vsake dolžine"],
  kinds: ["An equation for each kind", "Za vsako vrsto ena enačba"],
  equations: [
    "Between the points $i$ and $j$ we measure a height difference, a distance or a direction. A direction is read on a circle whose zero points anywhere, so each set of them brings one more unknown, its orientation $o_i$:",
    "Med točkama $i$ in $j$ merimo višinsko razliko, dolžino ali smer. Smer odčitamo na krogu, katerega ničla kaže kamor koli, zato vsaka skupina smeri prinese še eno neznanko, orientacijski kot $o_i$:",
  ],
  linearised: [
    "Differentiate the last two by the coordinates of the far point. With the bearing $\\nu$ of the sight:",
    "Zadnji dve odvajajmo po koordinatah vizirane točke. S smernim kotom vizure $\\nu$ dobimo:",
  ],
  geometry: [
    "So a distance holds a point along the sight, and not at all across it. A direction holds it across, the more weakly the longer the sight. A point is well fixed only when it is held in two clearly different directions. The approximate coordinates for these derivatives are found first, point by point, from the observations.",
    "Dolžina torej drži točko vzdolž vizure, prečno nanjo pa prav nič. Smer jo drži prečno, in to tem šibkeje, čim daljša je vizura. Točka je dobro določena le, če jo opazovanja držijo v dveh izrazito različnih smereh. Približne koordinate za te odvode prej izračunamo iz opazovanj, točko za točko.",
  ],
  datum: ["The datum", "Geodetski datum"],
  floating: [
    "Observations give a network its shape, but not its place. Levelled heights could all be raised together; a plane network could be shifted and turned, and without a distance also scaled. Until these freedoms are taken away, $\\mathbf{N}$ has no inverse.",
    "Opazovanja določajo obliko mreže, ne pa njene lege. Vse nivelirane višine bi lahko hkrati dvignili; ravninsko mrežo bi lahko premaknili in zasukali, brez merjene dolžine pa ji spremenili še merilo. Dokler mreži teh prostostnih stopenj ne odvzamemo, $\\mathbf{N}$ nima inverza.",
  ],
  fixing: [
    "Usually known points are held fixed, and all precisions are then relative to them. A free network holds none, and asks only that the points move as little as possible on the whole. Its residuals show the quality of the measuring alone.",
    "Navadno dane točke privzamemo kot nespremenljive in vse natančnosti se potem nanašajo nanje. Prosta mreža danih točk nima; zahtevamo le, da se točke skupno čim manj premaknejo. Njeni popravki kažejo zgolj kakovost meritev.",
  ],
  planning: ["Known before measuring", "Znano že pred izmero"],
  design: [
    "The coordinates’ covariance matrix contains no measured value, only the geometry and the weights:",
    "V kovariančni matriki koordinat ni nobene merjene vrednosti, le geometrija in uteži:",
  ],
  plan: [
    "So the ellipses can be drawn from a sketch, and weak places mended before anyone goes out. Check also that every observation is controlled by others: a point fixed by just two distances has an ellipse, but a blunder in either would never show.",
    "Elipse lahko zato narišemo že po skici in šibka mesta popravimo, preden gre kdo na teren. Preverimo tudi, ali vsako opazovanje kontrolirajo druga: točka, določena le z dvema dolžinama, sicer ima elipso, a grobi pogrešek v kateri koli od njiju se ne bi nikoli pokazal.",
  ],
  askFlat: [
    "$T$ is fixed by distances from $A$ and $B$ only, and moves close to the line between them. Which way does its ellipse stretch?",
    "Točko $T$, ki jo določata le dolžini s točk $A$ in $B$, približamo premici skozi ti dve točki. V katero smer se raztegne njena elipsa?",
  ],
  along: ["Along $AB$", "Vzdolž $AB$"],
  across: ["Across $AB$", "Prečno na $AB$"],
  whyFlat: [
    "Both distances now hold the point in nearly the same direction, and almost nothing holds it across. The major semi-axis grows from {before} to {after}, although the sights got shorter.",
    "Obe dolžini zdaj držita točko v skoraj isti smeri, prečno pa je ne drži skoraj nič. Velika polos zraste od {before} na {after}, čeprav sta se vizuri skrajšali.",
  ],
  askThird: [
    "For that weak point, which helps more: halving $\\sigma$ of both distances, or adding the one from $C$?",
    "Kaj tej šibki točki bolj pomaga: pol manjši $\\sigma$ obeh dolžin ali dodatna dolžina s točke $C$?",
  ],
  finer: ["Halving $\\sigma$", "Pol manjši $\\sigma$"],
  another: ["The third distance", "Tretja dolžina"],
  whyThird: [
    "Halving $\\sigma$ would only halve the {before}. The third distance acts just where the point is weak, brings it to {after}, and gives the first check as well.",
    "Pol manjši $\\sigma$ bi polos, dolgo {before}, le prepolovil. Tretja dolžina deluje prav tam, kjer je točka šibka, polos zmanjša na {after}, poleg tega pa prinese prvo kontrolo.",
  ],
  easting: ["$T$ along $AB$", "$T$ vzdolž $AB$"],
} satisfies Texts;
