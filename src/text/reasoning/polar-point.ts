import type { Texts } from "../message";

export const POLAR = {
  counts: [
    "Two observations give two coordinates. No observation is redundant, so there is nothing to adjust.",
    "Iz dveh opazovanj dobimo dve koordinati. Nadštevilnih opazovanj ni, zato izravnava ni potrebna.",
  ],
  functions: [
    "Write both coordinates as functions of the observations. Starting from $A$, add $d \\sin\\nu$ to $y$ (east) and $d \\cos\\nu$ to $x$ (north).",
    "Obe koordinati izrazimo z opazovanji. H koordinati $y$ (vzhod) točke $A$ prištejemo $d \\sin\\nu$, h koordinati $x$ (sever) pa $d \\cos\\nu$.",
  ],
  bearings: [
    "Compute the bearing to $B$ from the known coordinates, and add $\\beta$ to get the bearing to $T$.",
    "Smerni kot proti $B$ izračunamo iz danih koordinat. Ko mu prištejemo $\\beta$, dobimo smerni kot proti $T$.",
  ],
  columns: [
    "An error in $d$ moves $T$ along the line of sight. An error in $\\beta$ moves it at right angles to that line.",
    "Pogrešek dolžine $d$ premakne točko $T$ vzdolž vizure, pogrešek kota $\\beta$ pa pravokotno nanjo.",
  ],
  axesMatter: [
    "The standard deviations of $y$ and $x$ describe the precision only along the two coordinate axes. The error ellipse describes it in every direction.",
    "Te vrednosti opisujejo natančnost le v smereh koordinatnih osi. Elipsa pogreškov jo opiše v vseh smereh.",
  ],
  result: [
    "The semi-axes are $\\sigma_d$ = {along} along the line of sight and $d\\,\\sigma_\\beta$ = {across} across it. The semi-axis across the line of sight grows with the distance. At $d$ = {range} the two semi-axes are equal, and the ellipse is a circle.",
    "Polosi sta $\\sigma_d$ = {along} vzdolž vizure in $d\\,\\sigma_\\beta$ = {across} prečno nanjo. Prečna polos narašča z dolžino. Pri $d$ = {range} sta polosi enaki in elipsa je krožnica.",
  ],
  ideaEast: ["the station plus the east component of the distance", "stojišče in vzhodna komponenta dolžine"],
  ideaNorth: ["the station plus the north component of the distance", "stojišče in severna komponenta dolžine"],
  ideaFirstBearing: ["the bearing between the two known points", "smerni kot med danima točkama"],
  ideaBearing: ["the bearing to $B$, turned by the measured angle", "smerni kot proti $B$, zasukan za merjeni kot"],
} satisfies Texts;
