import type { Texts } from "../message";

export const LEVELS = {
  counts: [
    "Each of the three new benchmarks needs one line to reach it, so $n_0 = 3$. Every further line closes a loop, around which the differences should add up to zero. Around $A$, $B$, $C$, $D$ they add up to {ring}.",
    "Do vsakega od treh novih reperjev potrebujemo eno linijo, zato je $n_0 = 3$. Vsaka nadaljnja zapre zanko, v kateri bi morala biti vsota višinskih razlik nič. V zanki $A$, $B$, $C$, $D$ znaša {ring}.",
  ],
  unknowns: [
    "The unknowns are the heights of the new benchmarks. $H_A$ is not one: differences alone would let the whole network float up and down, so one height has to be held.",
    "Neznanke so višine novih reperjev. $H_A$ ni med njimi: same višinske razlike bi dopuščale, da se vsa mreža dviga in spušča, zato mora biti ena višina dana.",
  ],
  equations: [
    "A levelled difference is the height of the line’s end minus that of its start. The equations are linear, so one iteration is exact.",
    "Nivelirana višinska razlika je višina konca linije, zmanjšana za višino njenega začetka. Enačbe so linearne, zato zadošča ena iteracija.",
  ],
  pattern: [
    "$\\mathbf{B}$ is the sketch written in numbers: each line has $+1$ where it starts and $-1$ where it ends, and the fixed benchmark has no column.",
    "$\\mathbf{B}$ je skica, zapisana s števili: vsaka linija ima $+1$ pri začetnem in $-1$ pri končnem reperju, dani reper pa nima stolpca.",
  ],
  normal: [
    "$\\mathbf{N}$ can be checked against the sketch too: on its diagonal is the sum of the weights of the lines that meet at a benchmark, and off it minus the weight of the line between two.",
    "Tudi $\\mathbf{N}$ lahko preverimo s skico: na diagonali je vsota uteži linij, ki se stikajo v reperju, zunaj nje pa negativna utež linije med dvema reperjema.",
  ],
  residuals: [
    "Every loop now closes. Long lines have small weights and give way more readily, but each line must also suit all the loops it belongs to. The largest residual, {size}, falls to {name}, whose line is {length} long.",
    "Zdaj se zapirajo vse zanke. Dolge linije imajo majhne uteži in lažje popustijo, a vsaka mora ustrezati vsem zankam, v katerih nastopa. Največji popravek, {size}, dobi {name} z dolžino linije {length}.",
  ],
  result: [
    "The residuals show levelling good to {perKilometre} over one kilometre. {best} is known best, to {least}, and {worst} worst, to {most}: a height is the more precise, the more and the shorter the routes that tie it to $A$.",
    "Popravki kažejo natančnost niveliranja {perKilometre} na kilometer. Najbolje je določena višina {best}, na {least}, najslabše pa {worst}, na {most}: višina je tem natančnejša, čim več poti jo veže na $A$ in čim krajše so.",
  ],
  blunderCounts: [
    "Three lines would give the three new heights. The other six are checks, and it takes that many not only to notice a blunder but to tell where it is.",
    "Za tri nove višine bi zadoščale tri linije. Drugih šest je za kontrolo; toliko jih potrebujemo, da grobega pogreška ne le opazimo, ampak ga tudi najdemo.",
  ],
  blunderUnknowns: [
    "The unknowns are the heights of $P$, $Q$ and $R$; those of $A$ and $B$ are held fixed.",
    "Neznanke so višine reperjev $P$, $Q$ in $R$; višini $A$ in $B$ sta dani.",
  ],
  blunderReference: [
    "Each line has a stated $\\sigma$, so we know beforehand how large the residuals ought to be, and the tests rest on that. The value of $\\sigma_0^2$ only keeps the weights near 1, and cancels in every test.",
    "Vsaka linija ima podan $\\sigma$, zato vnaprej vemo, kolikšni bi smeli biti popravki, in na tem temeljijo testi. Vrednost $\\sigma_0^2$ poskrbi le, da so uteži blizu 1, v vseh testih pa se okrajša.",
  ],
  hidden: [
    "The residual of {name} is {residual}, but that is only its share $r_i$ = {share} of the error; the adjustment pushed the rest into the heights and the neighbouring lines. The reading itself is off by about $-v_i/r_i$ = {size}. Leave it out and test again, and in the field level that line anew.",
    "Popravek opazovanja {name} je {residual}, a to je le delež $r_i$ = {share} pogreška; ostanek je izravnava potisnila v višine in sosednje linije. Meritev sama je napačna za približno $-v_i/r_i$ = {size}. Izločite jo in testirajte znova, na terenu pa to linijo nivelirajte še enkrat.",
  ],
  clean: [
    "No line stands out, so nothing speaks against these heights. That does not prove them free of blunders: one of a few $\\sigma$ can hide among the random errors.",
    "Nobena linija ne izstopa, zato tem višinam ni kaj očitati. To še ne dokazuje, da grobih pogreškov ni: pogrešek velikosti nekaj $\\sigma$ se lahko skrije med slučajnimi.",
  ],
  globalPasses: ["The global test passes", "Globalni test je uspešen"],
  globalFails: ["The global test fails", "Globalni test ni uspešen"],
  located: [
    "{global}; the suspect is {name}, with $w$ = {statistic}.",
    "{global}; sumljivo je opazovanje {name} z $w$ = {statistic}.",
  ],
  unlocated: ["{global}; several lines are equally suspect.", "{global}; več linij je enako sumljivih."],
  noSuspect: ["{global}; no line is suspect.", "{global}; nobena linija ni sumljiva."],
  ideaHeights: ["one number for each new benchmark", "po eno število za vsak novi reper"],
  ideaLine: ["the rise from the start of the line to its end", "vzpon od začetka do konca linije"],
} satisfies Texts;
