import type { Texts } from "../message";

export const POLAR = {
  counts: [
    "Two measurements give two coordinates, so nothing is redundant and their errors pass straight to $T$.",
    "Dve meritvi dasta dve koordinati, zato nadštevilnosti ni in njuna pogreška preideta naravnost na $T$.",
  ],
  functions: [
    "From $A$, the sight advances by $d \\sin\\nu$ to the east and $d \\cos\\nu$ to the north, since a bearing runs clockwise from north.",
    "Od točke $A$ nas vizura premakne za $d \\sin\\nu$ proti vzhodu in za $d \\cos\\nu$ proti severu, saj smerni kot štejemo od severa v smeri urnega kazalca.",
  ],
  bearings: [
    "The bearing to $B$ comes from the known coordinates, and turning clockwise by $\\beta$ gives the bearing to $T$.",
    "Smerni kot proti $B$ izračunamo iz danih koordinat, z zasukom za $\\beta$ v smeri urnega kazalca pa dobimo smerni kot proti $T$.",
  ],
  columns: [
    "Each column is the way $T$ moves when one observation errs: along the sight for $d$, and square to it for $\\beta$.",
    "Vsak stolpec pove, kam se $T$ premakne ob pogrešku enega opazovanja: pri $d$ vzdolž vizure, pri $\\beta$ pravokotno nanjo.",
  ],
  axesMatter: [
    "These numbers depend on how the sight happens to lie to the grid. Turn it, and all three change, though the measuring is no better or worse. The ellipse is free of that.",
    "Ta števila so odvisna od tega, kako vizura leži glede na koordinatni osi. Če jo zasukamo, se vsa tri spremenijo, čeprav meritve niso nič boljše ali slabše. Elipsa od tega ni odvisna.",
  ],
  result: [
    "The semi-axes are the two measurements’ own errors: $\\sigma_d$ = {along} along the sight, and $d\\,\\sigma_\\beta$ = {across} across it. Only the second grows with the distance; at {range} they are equal, and the ellipse is a circle.",
    "Polosi sta kar odklona, ki ju prispevata meritvi: $\\sigma_d$ = {along} vzdolž vizure in $d\\,\\sigma_\\beta$ = {across} prečno nanjo. Z dolžino raste le drugi; pri dolžini {range} sta enaka in elipsa je krožnica.",
  ],
  ideaEast: ["the station, and the eastward part of the sight", "stojišče in vzhodna komponenta vizure"],
  ideaNorth: ["the station, and the northward part of the sight", "stojišče in severna komponenta vizure"],
  ideaFirstBearing: ["the bearing between the two known points", "smerni kot med danima točkama"],
  ideaBearing: ["the bearing to $B$, turned by the measured angle", "smerni kot proti $B$, zasukan za merjeni kot"],
} satisfies Texts;
