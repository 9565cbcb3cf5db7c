import type { Texts } from "./message";

export const EDITOR = {
  problems: ["Your problems", "Vaše naloge"],
  new: ["New problem", "Nova naloga"],
  open: ["Open a file", "Odpri datoteko"],
  save: ["Save as a file", "Shrani v datoteko"],
  delete: ["Delete", "Izbriši"],
  deleted: ["The problem was deleted.", "Naloga je izbrisana."],
  goBack: ["Back to the other", "Nazaj na prejšnjo"],
  movedTitle: ["{title} (points moved)", "{title} (premaknjene točke)"],
  leftOutAxes: ["Left out of the adjustment: {names}.", "Izločeno iz izravnave: {names}."],
  nowFixed: [
    "You fixed a point, so the network is no longer adjusted as a free one. Its datum now comes from the fixed points.",
    "Točko ste označili kot dano, zato se mreža ne izravna več kot prosta. Datum zdaj določajo dane točke.",
  ],
  fixedIgnored: [
    "In a free network the fixed points are adjusted too. To hold them, choose the fixed points as the datum.",
    "V prosti mreži se izravnajo tudi dane točke. Če naj ostanejo nespremenjene, za datum izberite dane točke.",
  ],
  started: [
    "A field book and typed equations share no tables, so this is a new problem. The other is still in the list.",
    "Terenski zapisnik in vpisane enačbe nimajo skupnih preglednic, zato je to nova naloga. Prejšnja ostaja na seznamu.",
  ],
  redo: ["Redo", "Uveljavi"],
  title: ["Title", "Naslov"],
  description: ["Description", "Opis"],
  method: ["Method", "Postopek"],
  drawer: ["Other problems, description, delete", "Druge naloge, opis, brisanje"],
  optional: ["may be left out", "ni obvezna"],
  fillDown: ["Repeat the precision above in the empty rows", "Ponovi zgornjo natančnost v praznih vrsticah"],
  solving: ["Solving, iteration {number} …", "Reševanje, {number}. iteracija …"],
  cancelled: ["Solving was cancelled.", "Reševanje je preklicano."],
  solve: ["Solve", "Reši"],
  add: ["Add a row", "Dodaj vrstico"],
  addTo: ["{table}: add a row", "{table}: dodaj vrstico"],
  remove: ["{table}: remove row {number}", "{table}: odstrani vrstico {number}"],
  cell: ["{table}, row {number}, {column}", "{table}, vrstica {number}, {column}"],
  cellOf: ["{row}, {column}", "{row}, {column}"],
  csv: ["Open a table", "Odpri preglednico"],
  imported: [
    "{table}: {count} {count|row|rows} read.",
    "{table}: {count|prebrana|prebrani|prebrane|prebranih} {count} {count|vrstica|vrstici|vrstice|vrstic}.",
  ],
  refused: ["“{name}” was not opened.", "Datoteke »{name}« nismo odprli."],
  page: ["Rows {first}–{last} of {count}", "Vrstice {first}–{last} od {count}"],
  earlier: ["Earlier rows", "Prejšnje vrstice"],
  later: ["Later rows", "Naslednje vrstice"],
  more: ["More settings", "Več nastavitev"],
  precisionBy: ["Precision given as", "Natančnost je podana kot"],
  first: ["first", "prvo"],
  second: ["second", "drugo"],
  equation: ["equation", "enačba"],
  isBearing: ["bearing", "smerni kot"],
  usual: ["as usual", "kot običajno"],
  editProblem: ["Edit the problem", "Uredi nalogo"],
  variantShown: [
    "The solution shows a variant: this problem measured anew. Empty the field to return to your own numbers.",
    "Rešitev kaže različico: isto nalogo z novimi meritvami. Če se želite vrniti k svojim podatkom, izpraznite polje.",
  ],
} satisfies Texts;

export const PRECISION_WORDS = {
  sigma: ["σ", "σ"],
  variance: ["variance σ²", "varianca σ²"],
  ratio: ["ratio of σs", "razmerje σ"],
  weight: ["weight", "utež"],
  lineLength: ["line length", "dolžina linije"],
} satisfies Texts;

export const SIGMAS_ARE = {
  weight: ["These are weights", "To so uteži"],
  lineLength: ["These are line lengths", "To so dolžine linij"],
} satisfies Texts;

export const DECLARE_AS: Texts = {
  unknowns: ["Unknown", "Neznanka"],
  constants: ["Constant", "Konstanta"],
  observations: ["Observation", "Opazovanje"],
};

export const COVARIANCES = {
  members: ["Observations in the matrix", "Opazovanja v matriki"],
  variance: ["Variance of {first}", "Varianca {first}"],
  covariance: ["Covariance of {first} and {second}", "Kovarianca {first} in {second}"],
  hint: [
    "Type one triangle and the other follows, or paste a whole matrix or triangle into the first field.",
    "Vpišite en trikotnik in drugi se izpolni sam. V prvo polje lahko tudi prilepite celotno matriko ali trikotnik.",
  ],
  noUnit: ["Without one: as the values, and angles in radians.", "Brez nje: kot pri vrednostih, koti pa v radianih."],
  tooLarge: [
    "A matrix of {count} × {count} is used as it is, but is too large to edit here.",
    "Matriko {count} × {count} upoštevamo, za urejanje na tem mestu pa je prevelika.",
  ],
  another: ["Another matrix", "Še ena matrika"],
  remove: ["Remove", "Odstrani"],
} satisfies Texts;

export const METHOD_LINES = {
  mean: ["One quantity, measured several times.", "Ena količina, izmerjena večkrat."],
  errors: ["How far do known errors move what is computed?", "Za koliko znani pogreški premaknejo to, kar računamo?"],
  weights: ["From precisions and correlations to Σ, Q and P.", "Od natančnosti in korelacij do Σ, Q in P."],
  propagation: [
    "How precise is something computed from the observations?",
    "Kako natančno je to, kar izračunamo iz opazovanj?",
  ],
  design: [
    "How precise must the observations be to meet a target?",
    "Kako natančna morajo biti opazovanja za dano zahtevo?",
  ],
  parametric: ["Each observation is written as a function of unknowns.", "Vsako opazovanje izrazimo z neznankami."],
  condition: [
    "Conditions that the observations must meet, with no unknowns.",
    "Pogoji, ki jih morajo opazovanja izpolniti, brez neznank.",
  ],
  general: ["Several observations and unknowns in one equation.", "Več opazovanj in neznank v isti enačbi."],
  network: [
    "Points and a field book; the equations are written for you.",
    "Točke in terenski zapisnik; enačbe sestavi program.",
  ],
} satisfies Texts;

export const TABLE_HINTS: Texts = {
  observations: [
    "Write units: 8.00 m, 60°30′, 32.51 ± 0.02 m; a σ may also be 3 mm + 2 ppm or 1:20000. Enter starts the next row, and rows can be pasted.",
    "Pišite enote: 8,00 m, 60°30′, 32,51 ± 0,02 m; σ je lahko tudi 3 mm + 2 ppm ali 1:20000. Enter začne novo vrstico, vrstice pa lahko tudi prilepite.",
  ],
  trueErrors: [
    "Write units, and each true error with its sign: 8.00 m and -2 cm, 60°30′ and +20″. Enter starts the next row, and rows can be pasted.",
    "Pišite enote, prave pogreške pa s predznakom: 8,00 m in -2 cm, 60°30′ in +20″. Enter začne novo vrstico, vrstice pa lahko tudi prilepite.",
  ],
  constraints: [
    "Equations among the unknowns, which must hold exactly.",
    "Enačbe med neznankami, ki morajo biti natanko izpolnjene.",
  ],
  constants: ["Given values that have no error.", "Dane vrednosti brez pogreškov."],
  unknowns: [
    "An approximate value is a number or a formula, such as an observation’s name.",
    "Približna vrednost je število ali formula, na primer ime opazovanja.",
  ],
  definitions: [
    "Named parts of formulas, to keep the others short.",
    "Poimenovani deli formul, ki skrajšajo druge formule.",
  ],
  equations: [
    "Write as on paper: 2ab cos alpha, sqrt(x^2 + y^2), 180°. A bearing is bearing(y1, x1, y2, x2).",
    "Pišite kot na papirju: 2ab cos alpha, sqrt(x^2 + y^2), 180°. Smerni kot je bearing(y1, x1, y2, x2).",
  ],
  results: [
    "Write as on paper: 2ab cos alpha, sqrt(x^2 + y^2). A result may use those above it.",
    "Pišite kot na papirju: 2ab cos alpha, sqrt(x^2 + y^2). Uporabite lahko tudi količine iz zgornjih vrstic.",
  ],
  points: ["Two unknowns or two results, as y and x.", "Dve neznanki ali dve iskani količini kot y in x."],
  networkPoints: [
    "New points need no coordinates; approximate ones are found.",
    "Nove točke ne potrebujejo koordinat; približne določi program.",
  ],
  networkVectors: [
    "Components are in metres. Give one σ in mm, or below it the six entries of the covariance matrix in mm².",
    "Komponente so v metrih. Vpišite en σ v mm ali pod njim šest elementov kovariančne matrike v mm².",
  ],
  networkObservations: [
    "A bare σ is in mm or seconds (cc with gon), and a bare length in metres. An angle runs clockwise from its backsight, and a bearing with σ = 0 is given without error. Directions from one station with the same set share an orientation.",
    "Če σ nima enote, je v mm ali sekundah (cc pri gonih); dolžina brez enote je v metrih. Kot teče v smeri urnega kazalca od vizure nazaj; smerni kot s σ = 0 je dan brez pogreška. Smeri z istega stojišča in iz iste skupine imajo skupen orientacijski kot.",
  ],
};

export const COUNTS = {
  askN0: ["State n₀ to learn how many equations are needed.", "Vpišite n₀, da izveste, koliko enačb potrebujete."],
  conditions: [
    "r = {r}: {count} more {count|condition is|conditions are} needed.",
    "r = {r}: {count|manjka|manjkata|manjkajo|manjka} še {count} {count|pogoj|pogoja|pogoji|pogojev}.",
  ],
  equations: [
    "r = {r}: {count} more {count|equation is|equations are} needed.",
    "r = {r}: {count|manjka|manjkata|manjkajo|manjka} še {count} {count|enačba|enačbi|enačbe|enačb}.",
  ],
  surplus: [
    "r = {r}: {count} {count|equation is|equations are} too many.",
    "r = {r}: {count} {count|enačba je|enačbi sta|enačbe so|enačb je} odveč.",
  ],
  unknowns: [
    "u = n₀: {count} more {count|unknown is|unknowns are} needed.",
    "u = n₀: {count|manjka|manjkata|manjkajo|manjka} še {count} {count|neznanka|neznanki|neznanke|neznank}.",
  ],
  enough: ["The number of equations is right.", "Število enačb je ustrezno."],
} satisfies Texts;
