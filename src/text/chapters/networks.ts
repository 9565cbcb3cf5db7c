import type { Texts } from "../message";

export const ON_NETWORKS = {
  lede: [
    "A survey network is a set of points connected by observations. We adjust it by a parametric adjustment, with the coordinates of the new points as the unknowns. There are only a few kinds of observation, and all observations of one kind have equations of the same form.",
    "Geodetska mreža je množica točk, povezanih z opazovanji. Izravnamo jo s posredno izravnavo, neznanke pa so koordinate novih točk. Vrst opazovanj je le nekaj in vsaka vrsta ima vedno enako enačbo popravkov.",
  ],
  caption: [
    "A new point $T$ is determined by distances from known points. Each shaded band shows $\\pm\\sigma$ of one distance. The error ellipse of $T$ lies where the bands cross. The bands and the ellipse are enlarged 2500 times.",
    "Nova točka $T$ je določena z dolžinami, izmerjenimi od danih točk. Vsak osenčeni pas kaže $\\pm\\sigma$ ene dolžine. Elipsa pogreškov točke $T$ leži tam, kjer se pasovi križajo. Pasovi in elipsa so povečani 2500-krat.",
  ],
  easting: ["Coordinate $y_T$", "Koordinata $y_T$"],
  offset: ["Coordinate $x_T$", "Koordinata $x_T$"],
  sights: ["Number of distances", "Število dolžin"],
  spread: ["$\\sigma$ of a distance", "$\\sigma$ dolžine"],

  story: [
    "We will measure {count} distances from known points to a new point $T$, each with $\\sigma$ = {spread}. How precise will $T$ be? The coordinates $(y;\\,x)$ in metres are given below; those of $T$ are approximate.",
    "Od danih točk bomo do nove točke $T$ izmerili {count} {count|dolžino|dolžini|dolžine|dolžin}, vsako s $\\sigma$ = {spread}. Kako natančno bo določena točka $T$? Spodaj so koordinate $(y;\\,x)$ v metrih; koordinati točke $T$ sta približni.",
  ],
  equation: [
    "The unknowns are $y_T$ and $x_T$. Write one observation equation for each distance. For the distance from $A$:",
    "Neznanki sta $y_T$ in $x_T$. Za vsako dolžino zapišemo enačbo popravkov. Za dolžino med točkama $A$ in $T$ je to:",
  ],
  differentiate: [
    "Differentiate this equation with respect to each unknown, and put in the approximate coordinates. This gives the first row of the matrix $\\mathbf{B}$. Each further distance gives one more row.",
    "Enačbo odvajamo po obeh neznankah in vstavimo približne koordinate. Tako dobimo prvo vrstico matrike $\\mathbf{B}$. Vsaka nadaljnja dolžina da še eno vrstico.",
  ],
  covariance: [
    "Take $\\sigma_0 = \\sigma$, so that all weights are 1. Compute $\\mathbf{N}$, and multiply its inverse by $\\sigma_0^2$ to get the covariance matrix of $T$.",
    "Vzamemo $\\sigma_0 = \\sigma$, tako da so vse uteži enake 1. Izračunamo matriko $\\mathbf{N}$. Njen inverz pomnožimo s $\\sigma_0^2$, da dobimo kovariančno matriko točke $T$.",
  ],
  ellipse: [
    "This matrix gives the error ellipse in the figure, with $a$ = {major} and $b$ = {minor}. We used no measured value, so the precision can be computed before the network is measured.",
    "Iz te matrike dobimo elipso pogreškov na sliki, s polosema $a$ = {major} in $b$ = {minor}. Nobene merjene vrednosti nismo uporabili, zato lahko natančnost mreže izračunamo že pred izmero.",
  ],
  unchecked: [
    "With two distances there is no redundant observation, so a blunder in either distance would not be detected.",
    "Pri dveh dolžinah ni nadštevilnih opazovanj, zato grobega pogreška v njiju ne bi odkrili.",
  ],
  checked: [
    "With three distances one observation is redundant, so the distances can be checked against each other.",
    "Pri treh dolžinah je eno opazovanje nadštevilno, zato lahko dolžine med seboj preverimo.",
  ],

  kinds: ["What distances and directions determine", "Kaj določajo dolžine in kaj smeri"],
  orientation: [
    "A direction is read on the instrument’s horizontal circle, whose zero does not point north. The directions read in one set-up of the instrument form a set. Each set adds one unknown, the orientation $o$, which is the bearing of the circle’s zero.",
    "Smer odčitamo na horizontalnem krogu instrumenta. Ničla kroga ne kaže proti severu. Smeri, izmerjene z istega stojišča pri isti legi ničle, tvorijo skupino. Za vsako skupino smeri potrebujemo še eno neznanko, orientacijski kot $o$. Ta kot štejemo od severa do ničle kroga.",
  ],
  linearised: [
    "Let $\\nu$ be the bearing of the line of sight. If the target point moves by $\\delta y$ and $\\delta x$, then the distance $d$ and the direction $r$ change by:",
    "Vizirano točko premaknemo za $\\delta y$ in $\\delta x$. Če ima vizura smerni kot $\\nu$, se dolžina $d$ in smer $r$ spremenita za:",
  ],
  geometry: [
    "So a distance determines a point only along the line of sight. A direction determines the point only across the line of sight. The farther the point is from the instrument, the less precisely a direction determines it. Plan the observations so that each point is determined along two lines that are nearly perpendicular.",
    "Dolžina torej določa točko le vzdolž vizure. Izmerjena smer določa točko le prečno na vizuro, in to tem slabše, čim bolj je točka oddaljena. Za novo točko zato izmerimo na primer dolžino in smer z istega stojišča ali pa dve dolžini, ki se sekata čim bolj pravokotno.",
  ],
  datum: ["The datum", "Geodetski datum"],
  floating: [
    "Observations determine the shape of a network, but not its position. We could raise all levelled heights by the same amount, or shift and rotate a plane network, without changing any observation. The datum is what fixes the position. **Without a datum, $\\mathbf{N}$ has no inverse.**",
    "Opazovanja določajo obliko mreže, ne pa njene lege. Vse nivelirane višine bi lahko enako povečali, ravninsko mrežo pa premaknili in zasukali, ne da bi se spremenilo katero od opazovanj. Lego mreže določa geodetski datum. **Brez datuma matrika $\\mathbf{N}$ nima inverza.**",
  ],
  fixing: [
    "Usually known points define the datum: one benchmark for levelling, or two points in the plane. A free network has no known points. We fix its position with a rule for the corrections to the approximate coordinates: the sum of their squares must be as small as possible.",
    "Datum navadno določajo dane točke: pri nivelmanu en reper, v ravnini pa dve točki. Prosta mreža danih točk nima. Pri njej zahtevamo, da se približne koordinate čim manj spremenijo: vsota kvadratov teh sprememb mora biti najmanjša.",
  ],

  askFlat: [
    "The point $T$ is determined only by distances from $A$ and $B$. Now move $T$ close to the line $AB$. In which direction does its ellipse become longer?",
    "Točka $T$ je določena le z dolžinama do točk $A$ in $B$. Približamo jo premici $AB$. V kateri smeri se njena elipsa podaljša?",
  ],
  along: ["Along $AB$", "Vzdolž $AB$"],
  across: ["Perpendicular to $AB$", "Pravokotno na $AB$"],
  whyFlat: [
    "Both distances now run almost along $AB$, so they say little about the position across it. The major semi-axis grows from {before} to {after}.",
    "Obe dolžini zdaj potekata skoraj vzdolž $AB$, zato o legi v prečni smeri povesta le malo. Velika polos je namesto {before} zdaj {after}.",
  ],
  askThird: [
    "The point $T$ is close to the line $AB$. Which improves its precision more: halving $\\sigma$ of both distances, or adding a distance from a third known point, $C$?",
    "Točka $T$ je blizu premice $AB$. Kaj bolj izboljša njeno natančnost: pol manjši $\\sigma$ obeh dolžin ali dodatna dolžina do tretje dane točke $C$?",
  ],
  finer: ["Halving $\\sigma$", "Pol manjši $\\sigma$"],
  another: ["The distance from $C$", "Dolžina do točke $C$"],
  whyThird: [
    "The major semi-axis is {before}, and halving $\\sigma$ would only halve it. The distance from $C$ runs in the direction in which $T$ is least precise, and reduces the semi-axis to {after}.",
    "Velika polos meri {before}. S pol manjšim $\\sigma$ bi jo le prepolovili. Dolžina do točke $C$ poteka v smeri, v kateri je $T$ določena najslabše, zato se s to dolžino velika polos zmanjša na {after}.",
  ],
} satisfies Texts;
