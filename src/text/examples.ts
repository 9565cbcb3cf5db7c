import type { Message } from "./message";

type Texts = Record<string, Message>;

export const WEIGHT_CASES = {
  equal: {
    title: ["Equal precision", "Enaka natančnost"],
    summary: ["When nothing is said, all weights are alike.", "Ko ni podatkov, so vse uteži enake."],
    statement: [
      "A new point is fixed by a distance and an angle, {observations}. Nothing is known of their precision or correlation.",
      "Novo točko določata dolžina in kot, {observations}. O njuni natančnosti in korelaciji ne vemo ničesar.",
    ],
  },
  ratio: {
    title: ["Precisions in a ratio", "Natančnosti v razmerju"],
    summary: ["Twice as precise is four times the weight.", "Dvakrat natančneje pomeni štirikrat večjo utež."],
    statement: [
      "Of a distance and an angle we know only how their precisions compare: {observations}.",
      "Za dolžino in kot vemo le, v kakšnem razmerju sta njuni natančnosti: {observations}.",
    ],
  },
  mixed: {
    title: ["A distance and an angle", "Dolžina in kot"],
    summary: ["Different kinds meet only in metres and radians.", "Različne vrste primerjamo le v metrih in radianih."],
    statement: [
      "A distance and an angle are measured independently, with {observations}.",
      "Dolžina in kot sta merjena neodvisno, z odklonoma {observations}.",
    ],
  },
  "correlation-only": {
    title: ["Only a correlation is known", "Znana je le korelacija"],
    summary: ["The weight matrix is no longer diagonal.", "Matrika uteži ni več diagonalna."],
    statement: [
      "The precision of the observations {observations} is unknown, but they are correlated: {correlations}.",
      "Natančnosti opazovanj {observations} ne poznamo, sta pa korelirani: {correlations}.",
    ],
  },
  "same-kind": {
    title: ["Two angles", "Dva kota"],
    summary: ["Observations of one kind keep their own unit.", "Istovrstna opazovanja obdržijo svojo enoto."],
    statement: [
      "A point is intersected by two independent angles, with {observations}.",
      "Točko določa zunanji urez z dvema neodvisnima kotoma; odklona sta {observations}.",
    ],
  },
  correlated: {
    title: ["Two correlated distances", "Dve korelirani dolžini"],
    summary: [
      "A full covariance matrix, and a well-chosen reference.",
      "Polna kovariančna matrika in spretno izbrana referenčna varianca.",
    ],
    statement: [
      "A point is intersected by two distances, with {observations} and {correlations}.",
      "Točko določa ločni presek dveh dolžin, za kateri velja {observations} in {correlations}.",
    ],
  },
  levelling: {
    title: ["Two levelling lines", "Dve nivelmanski liniji"],
    summary: ["The longer the line, the smaller its weight.", "Daljša ko je linija, manjša je njena utež."],
    statement: [
      "Two benchmarks are joined by two levelling lines, of lengths {observations}.",
      "Reperja povezujeta dve nivelmanski liniji z dolžinama {observations}.",
    ],
  },
} satisfies Record<string, Texts>;

export const WEIGHT_NOTES = {
  findAll: [
    "Find the covariance, cofactor and weight matrices.",
    "Določite kovariančno matriko, matriko kofaktorjev in matriko uteži.",
  ],
  findWeights: ["Find the weight and cofactor matrices.", "Določite matriko uteži in matriko kofaktorjev."],
  inverse: [
    "The handout’s (1-6) divides $\\mathbf{P}^{-1}$ by $\\sigma_0^2$; it should multiply.",
    "V gradivu je v (1-6) $\\mathbf{P}^{-1}$ deljena s $\\sigma_0^2$; morala bi biti pomnožena.",
  ],
  polar: [
    "The distance s and the angle α lead from the known point A to the new point T.",
    "Dolžina s in kot α vodita od dane točke A do nove točke T.",
  ],
  angles: [
    "The angles α and β at the known points A and B meet in the new point T.",
    "Kraka kotov α in β z danih točk A in B se sekata v novi točki T.",
  ],
  distances: [
    "The distances a and b from the known points A and B meet in the new point T.",
    "Dolžini a in b z danih točk A in B določata novo točko T.",
  ],
  levelling: [
    "A short and a long levelling line run from the benchmark A to the benchmark B.",
    "Od reperja A do reperja B vodita krajša in daljša nivelmanska linija.",
  ],
} satisfies Texts;

export const PARALLELOGRAM = {
  title: ["Parallelogram parcel", "Parcela v obliki paralelograma"],
  summary: [
    "Four measurements where three would do, adjusted in eleven steps.",
    "Štiri meritve, kjer bi zadoščale tri, izravnane v enajstih korakih.",
  ],
  statement: [
    "Two sides of a parcel, the diagonal between their ends and the angle they enclose are measured: {observations}. They do not quite agree. Adjust them, and find the parcel’s area $S$.",
    "Na parceli so izmerjeni dve stranici, diagonala med njunima krajiščema in vmesni kot: {observations}. Meritve se ne ujemajo povsem. Izravnajte jih in določite površino $S$.",
  ],
  figure: [
    "A parallelogram with the sides a and b, the angle α between them, and the diagonal c.",
    "Paralelogram s stranicama a in b, vmesnim kotom α in diagonalo c.",
  ],
  radians: [
    "The handout marks the fourth entry in metres; it is an angle in radians.",
    "V gradivu ima četrti element enoto meter; v resnici je kot v radianih.",
  ],
} satisfies Texts;

export const TRAVERSE = {
  title: ["Open traverse", "Slepi poligon"],
  summary: ["How errors build up from leg to leg.", "Kako se pogreški kopičijo od stranice do stranice."],
  statement: [
    "A traverse leaves $B$, oriented on $A$, with {constants}. Its legs and angles are {observations}. Find the new points’ coordinates, their precisions and all their correlations.",
    "Poligon se začne v $B$ in je orientiran na $A$, kjer je {constants}. Njegove stranice in koti so {observations}. Določite koordinate novih točk, njihove natančnosti in vse korelacije.",
  ],
  figure: [
    "The traverse runs from the known points A and B through its new points.",
    "Poligon poteka od danih točk A in B prek novih točk.",
  ],
  add: ["Add a leg", "Dodaj stranico"],
  fullTurn: [
    "With the handout’s numbers the last formula gives $-18^\\circ 26'06''$; its printed bearing has $360^\\circ$ added.",
    "S podatki iz gradiva da zadnja formula $-18^\\circ 26'06''$; natisnjenemu smernemu kotu je prišteto $360^\\circ$.",
  ],
  fifthColumn: [
    "The handout labels the fifth column $\\partial/\\partial d_1$; it is $\\partial/\\partial d_3$.",
    "V gradivu je peti stolpec označen z $\\partial/\\partial d_1$; prav je $\\partial/\\partial d_3$.",
  ],
} satisfies Texts;

export const REPEATED = {
  title: ["Repeated distance", "Večkrat merjena dolžina"],
  summary: [
    "One answer by two methods, with all its precisions.",
    "En rezultat po dveh postopkih, z vsemi natančnostmi.",
  ],
  statement: [
    "The distance $D$ from $A$ to $B$ is taped {count} times: {observations}. Find $D$, the residuals and the adjusted observations, each with its precision.",
    "Razdalja $D$ od $A$ do $B$ je izmerjena {count}-krat: {observations}. Določite $D$, popravke in izravnana opazovanja, vse z natančnostmi.",
  ],
  figure: [
    "The distance from A to B, with each of its measurements drawn below it.",
    "Razdalja od A do B, pod njo pa vse njene meritve.",
  ],
  add: ["Add a measurement", "Dodaj meritev"],
  misclosure: [
    "The handout’s (6) has $\\mathbf{d} - \\mathbf{l}$; it should be $\\mathbf{d} - \\mathbf{A}\\mathbf{l}$.",
    "V gradivu je v (6) $\\mathbf{d} - \\mathbf{l}$; prav je $\\mathbf{d} - \\mathbf{A}\\mathbf{l}$.",
  ],
  lastRow: [
    "In the handout the last row repeats the third; its large entry belongs on the diagonal.",
    "V gradivu zadnja vrstica ponovi tretjo; njen veliki element sodi na diagonalo.",
  ],
  size: [
    "Before (23) the handout calls this vector $4 \\times 4$; it is a single column.",
    "Pred (23) je v gradivu ta vektor velik $4 \\times 4$; ima pa en sam stolpec.",
  ],
  rho: [
    "The handout writes $\\sigma$ for this correlation; it is $\\rho$.",
    "V gradivu je ta korelacija označena s $\\sigma$; prav je $\\rho$.",
  ],
  root: [
    "The handout says $\\sigma_D$ falls with $n$; it falls with $\\sqrt{n}$.",
    "V gradivu piše, da $\\sigma_D$ pada z $n$; v resnici pada s $\\sqrt{n}$.",
  ],
  converged: [
    "The handout’s §1.4 says the methods always agree. For a nonlinear problem they do only once converged.",
    "Po razdelku 1.4 v gradivu se izravnavi vedno ujemata. Pri nelinearni nalogi to velja šele po konvergenci.",
  ],
} satisfies Texts;

export const TRIG_HEIGHT = {
  title: ["Trigonometric height", "Trigonometrično višinomerstvo"],
  summary: ["How well must we measure to meet a tolerance?", "Kako dobro moramo meriti, da izpolnimo zahtevo?"],
  statement: [
    "A height difference $h$ is to be found from a slope distance, a zenith angle and the instrument’s height, roughly {observations}. It must reach {target}. How precise must each observation without a stated $\\sigma$ be?",
    "Višinsko razliko $h$ bomo določili iz poševne dolžine, zenitne razdalje in višine instrumenta, približno {observations}. Doseči mora {target}. Kako natančno mora biti vsako opazovanje, ki nima podanega $\\sigma$?",
  ],
  figure: [
    "A side view: from the instrument at height i above A, the slope distance s rises at the zenith angle z to B.",
    "Pogled s strani: od instrumenta na višini i nad A vodi poševna dolžina s pod zenitno razdaljo z do B.",
  ],
} satisfies Texts;

export const TRIANGLE = {
  title: ["Triangle with all its parts", "Trikotnik z vsemi elementi"],
  summary: [
    "Nonlinear conditions, and an area from the adjusted observations.",
    "Nelinearni pogoji in površina iz izravnanih opazovanj.",
  ],
  statement: [
    "All sides and angles of a triangular parcel are measured: {observations}. Adjust them so that the angle sum and the sine rule hold, and find the area $S$ with its precision.",
    "V trikotni parceli so izmerjene vse stranice in vsi koti: {observations}. Izravnajte jih tako, da bosta veljala vsota kotov in sinusni izrek, ter določite površino $S$ z njeno natančnostjo.",
  ],
  figure: [
    "The triangle ABC with its sides a, b, c and the opposite angles α, β, γ.",
    "Trikotnik ABC s stranicami a, b, c in nasprotnimi koti α, β, γ.",
  ],
} satisfies Texts;

export const CIRCLE = {
  title: ["Circle through surveyed points", "Krožnica skozi izmerjene točke"],
  summary: ["Observations and unknowns in the same equation.", "Opazovanja in neznanke v isti enačbi."],
  statement: [
    "Six points on the kerb of a roundabout are surveyed: {observations}. Starting from {approximations}, find the centre $C$, the radius $R$, the area $S$, and how far north of the centre point 1 lies.",
    "Na robniku krožišča je izmerjenih šest točk: {observations}. Začnite s približki {approximations} ter določite središče $C$, polmer $R$, površino $S$ in koliko severno od središča leži točka 1.",
  ],
  figure: [
    "Six surveyed points and the fitted circle with its centre C.",
    "Šest izmerjenih točk in izravnana krožnica s središčem C.",
  ],
} satisfies Texts;

export const LINE_FIT = {
  title: ["Line with errors in both coordinates", "Premica s pogreški v obeh koordinatah"],
  summary: ["Where ordinary regression is not enough.", "Ko navadna regresija ne zadošča."],
  statement: [
    "Five points of a straight boundary are read from an old plan: {observations}. Starting from {approximations}, fit the line $x = a + b\\,y$.",
    "S starega načrta je odčitanih pet točk ravne meje: {observations}. Začnite s približkoma {approximations} in določite premico $x = a + b\\,y$.",
  ],
  figure: [
    "Five points, the line fitted by the general model, and the dashed line of ordinary regression.",
    "Pet točk, premica po splošnem modelu in črtkana premica navadne regresije.",
  ],
  comparison: ["Beside ordinary regression", "Primerjava z navadno regresijo"],
  regression: ["Ordinary regression", "Navadna regresija"],
  difference: [
    "Ordinary regression, dashed in the figure, takes every $y$ as errorless. It trusts points with a poor $y$ too much, so it finds another line and overstates its precision.",
    "Navadna regresija, na sliki črtkana, vzame vsak $y$ za brezhiben. Točkam s slabim $y$ preveč zaupa, zato dobi drugo premico in preceni njeno natančnost.",
  ],
} satisfies Texts;

export const POLAR_POINT = {
  title: ["Polar point", "Polarno določena točka"],
  summary: [
    "The distance errs along the sight, the angle across it.",
    "Dolžina prinese pogrešek vzdolž vizure, kot pa prečno nanjo.",
  ],
  statement: [
    "From $A$, oriented on $B$, with {constants}, a new point $T$ is measured: {observations}. Find its coordinates and its error ellipse.",
    "S točke $A$, orientirane na $B$, kjer je {constants}, je izmerjena nova točka $T$: {observations}. Določite njeni koordinati in elipso pogreškov.",
  ],
  figure: [
    "From the station A, the angle β from B and the distance d lead to the new point T.",
    "S stojišča A vodita kot β od smeri proti B in dolžina d do nove točke T.",
  ],
} satisfies Texts;

export const BLUNDER = {
  title: ["Levelling network with a blunder", "Nivelmanska mreža z grobim pogreškom"],
  summary: [
    "Detect it, locate it, and adjust again without it.",
    "Zaznamo ga, poiščemo in izravnamo znova brez njega.",
  ],
  statement: [
    "Nine lines tie the benchmarks $P$, $Q$ and $R$ to {constants}: {observations}. Adjust the network and test it: one of the lines may have been misread.",
    "Devet linij povezuje reperje $P$, $Q$ in $R$ z danima višinama {constants}: {observations}. Mrežo izravnajte in testirajte: ena od linij je morda napačno odčitana.",
  ],
  figure: [
    "A levelling network of the fixed benchmarks A and B and the new P, Q and R; arrows show the direction of levelling.",
    "Nivelmanska mreža danih reperjev A in B ter novih P, Q in R; puščice kažejo smer niveliranja.",
  ],
} satisfies Texts;

export const LEVELLING_NETWORK = {
  title: ["Levelling network", "Nivelmanska mreža"],
  summary: [
    "From a field book, weighted by the lengths of the lines.",
    "Iz terenskega zapisnika, z utežmi po dolžinah linij.",
  ],
  statement: [
    "Three new benchmarks are levelled from {constants}. The height differences, with the lengths of their lines, are {observations}. Find the heights and their precisions.",
    "Trije novi reperji so nivelirani z reperja {constants}. Višinske razlike z dolžinami linij so {observations}. Določite višine in njihove natančnosti.",
  ],
} satisfies Texts;

export const NEW_POINT = {
  title: ["New point from directions and distances", "Nova točka iz smeri in dolžin"],
  summary: [
    "A free station, with its orientation as a third unknown.",
    "Prosto stojišče z orientacijskim kotom kot tretjo neznanko.",
  ],
  statement: [
    "An instrument stands on a new point $T$ and sights three known points, {constants}. It reads one set of directions and the distances: {observations}. Find the coordinates of $T$.",
    "Instrument stoji na novi točki $T$ in vizira tri dane točke, {constants}. Izmerjeni so ena skupina smeri in dolžine: {observations}. Določite koordinati točke $T$.",
  ],
} satisfies Texts;
