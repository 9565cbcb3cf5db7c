import type { Texts } from "../message";

export const LEVELS = {
  counts: [
    "Each of the three new benchmarks needs one height difference, so $n_0 = 3$. Every further line closes a loop, in which the differences should add up to zero. In the loop $A$, $B$, $C$, $D$ they add up to {ring}.",
    "Za vsakega od treh novih reperjev potrebujemo eno višinsko razliko, zato je $n_0 = 3$. Vsaka nadaljnja linija zapre zanko, v kateri bi morala biti vsota višinskih razlik nič. V zanki $A$, $B$, $C$, $D$ znaša {ring}.",
  ],
  unknowns: [
    "The unknowns are the heights of the new benchmarks. $H_A$ is given, so it is not an unknown.",
    "Neznanke so višine novih reperjev. Višina $H_A$ je dana, zato ni neznanka.",
  ],
  equations: [
    "A height difference is **the height at the end of the line minus the height at its start**.",
    "Višinska razlika je **višina na koncu linije minus višina na njenem začetku**.",
  ],
  loops: [
    "Go round each of three loops. **Add a height difference when you go with its arrow, and subtract it when you go against it.** The sum must be zero. A fourth loop would say nothing new, because it is made up of these three.",
    "Obhodimo vsako od treh zank. **Višinsko razliko prištejemo, če gremo v smeri njene puščice, sicer jo odštejemo.** Vsota mora biti nič. Četrta zanka ne bi povedala ničesar novega, saj je sestavljena iz teh treh.",
  ],
  loopLengths: [
    "Check $\\mathbf{Q}_e$ against the sketch. Each diagonal entry is the length of one loop. An entry off the diagonal belongs to two loops, and is the length of the line that they share. The entry is negative if the loops run along that line in opposite directions.",
    "Matriko $\\mathbf{Q}_e$ preverimo s skico. Na diagonali so dolžine zank. Zunaj diagonale je dolžina linije, ki je skupna dvema zankama, in sicer z minusom, če zanki po njej tečeta v nasprotnih smereh.",
  ],
  sameHeights: [
    "After the adjustment, every route from $A$ to a benchmark gives the same height. The parametric adjustment gives the same heights and standard deviations.",
    "Po izravnavi dobimo po vsaki poti od $A$ do reperja isto višino. Posredna izravnava da enake višine in enake standardne odklone.",
  ],
  ideaLoop: ["the sum of the height differences round a loop", "vsota višinskih razlik v zanki"],
  ideaHeight: [
    "the known height and the height difference to this benchmark",
    "dana višina in višinska razlika do tega reperja",
  ],
  pattern: [
    "Check the matrix $\\mathbf{B}$ against the sketch: each row has $+1$ for the benchmark where the line starts, and $-1$ for the one where it ends. The known benchmark has no column.",
    "Matriko $\\mathbf{B}$ preverimo s skico: vsaka vrstica ima $+1$ pri začetnem in $-1$ pri končnem reperju linije. Dani reper nima stolpca.",
  ],
  normal: [
    "Check $\\mathbf{N}$ too. Each diagonal entry belongs to one benchmark, and is the sum of the weights of the lines that meet there. An entry off the diagonal belongs to two benchmarks, and is minus the weight of the line between them.",
    "Preverimo tudi $\\mathbf{N}$. Na diagonali je vsota uteži linij, ki se stikajo v reperju. Element zunaj diagonale je utež linije med dvema reperjema, pomnožena z $-1$.",
  ],
  residuals: [
    "As a check, add these residuals to the height differences: every loop must then add up to zero.",
    "Za kontrolo popravke prištejemo višinskim razlikam: vsota v vsaki zanki mora biti nato nič.",
  ],
  result: [
    "The residuals give a standard deviation of {perKilometre} for one kilometre of levelling. The standard deviations of the heights range from {least} ({best}) to {most} ({worst}). A height is more precise when more and shorter lines connect it to $A$.",
    "Iz popravkov dobimo standardni odklon {perKilometre} za en kilometer nivelmana. Standardni odkloni višin segajo od {least} ({best}) do {most} ({worst}). Višina je tem natančnejša, čim več linij jo povezuje z $A$ in čim krajše so.",
  ],
  resultAlike: [
    "The residuals give a standard deviation of {perKilometre} for one kilometre of levelling. All three heights have the standard deviation {most}.",
    "Iz popravkov dobimo standardni odklon {perKilometre} za en kilometer nivelmana. Vse tri višine imajo standardni odklon {most}.",
  ],
  blunderCounts: [
    "Three lines would be enough for the three new heights. The other six are redundant, and make it possible to detect and locate a blunder.",
    "Za tri nove višine bi zadoščale tri linije. Preostalih šest je nadštevilnih. Z njimi lahko grobi pogrešek odkrijemo in ugotovimo, kje je.",
  ],
  blunderUnknowns: [
    "The unknowns are the heights of $P$, $Q$ and $R$. The heights of $A$ and $B$ are given.",
    "Neznanke so višine reperjev $P$, $Q$ in $R$. Višini reperjev $A$ in $B$ sta dani.",
  ],
  blunderReference: [
    "The choice of $\\sigma_0^2$ does not affect the tests.",
    "Izbira $\\sigma_0^2$ na teste ne vpliva.",
  ],
  hidden: [
    "The residual of {name} is {residual}. This residual shows only the fraction $r_i$ = {share} of the error. If this is the only blunder, the measurement is wrong by about $-v_i/r_i$ = {size}. Leave this measurement out, repeat the adjustment and the tests, and level that line again.",
    "Popravek opazovanja {name} je {residual}, v njem pa se pokaže le del pogreška ($r_i$ = {share}). Če je to edini grobi pogrešek, je meritev napačna za približno $-v_i/r_i$ = {size}. Meritev izločimo ter ponovimo izravnavo in teste. To linijo nato izmerimo še enkrat.",
  ],
  clean: [
    "The $w$ test finds no blunder. A blunder of only a few standard deviations could still be undetected.",
    "Test $w$ ne odkrije nobenega grobega pogreška. Pogrešek, velik le nekaj standardnih odklonov, bi vseeno lahko ostal neodkrit.",
  ],
  globalPasses: ["The global test passes", "Globalni test je uspešen"],
  globalFails: ["The global test fails", "Globalni test ni uspešen"],
  located: [
    "{global}; the suspect is {name}, with $w$ = {statistic}.",
    "{global}; sumljivo je opazovanje {name} z $w$ = {statistic}.",
  ],
  unlocated: ["{global}; several lines are equally suspect.", "{global}; več linij je enako sumljivih."],
  noSuspect: ["{global}; no line is suspect.", "{global}; nobena linija ni sumljiva."],
  ideaHeights: ["the height of each new benchmark", "višina vsakega novega reperja"],
  ideaLine: ["the difference between the heights of the line’s two ends", "razlika višin obeh koncev linije"],
} satisfies Texts;
