import type { Texts } from "./message";

export const EDITOR = {
  problems: ["Your problems", "Vaše naloge"],
  new: ["New", "Nova"],
  open: ["Open a file", "Odpri datoteko"],
  save: ["Save as a file", "Shrani v datoteko"],
  delete: ["Delete", "Izbriši"],
  deleted: ["The problem was deleted.", "Naloga je izbrisana."],
  started: [
    "A field book and typed equations share no tables, so this is a new problem. The other is still in the list.",
    "Terenski zapisnik in vpisane enačbe nimajo skupnih preglednic, zato je to nova naloga. Prejšnja ostaja na seznamu.",
  ],
  redo: ["Redo", "Uveljavi"],
  title: ["Title", "Naslov"],
  description: ["Description", "Opis"],
  method: ["Method", "Postopek"],
  start: [
    "Choose a method and fill in the tables: the worked solution appears here as soon as the problem is complete. You can also drop a problem file, a CSV table or a GNU Gama file on this page, or press “Edit a copy” in any example.",
    "Izberite postopek in izpolnite preglednice: rešitev se prikaže tu, ko je naloga popolna. Na stran lahko tudi spustite datoteko z nalogo, preglednico CSV ali datoteko GNU Gama ali pa pri katerem koli primeru pritisnete »Uredi kopijo«.",
  ],
  solving: ["Solving, iteration {number} …", "Reševanje, {number}. iteracija …"],
  cancelled: ["Solving was cancelled.", "Reševanje je preklicano."],
  solve: ["Solve", "Reši"],
  add: ["Add a row", "Dodaj vrstico"],
  addTo: ["{table}: add a row", "{table}: dodaj vrstico"],
  remove: ["{table}: remove row {number}", "{table}: odstrani vrstico {number}"],
  cell: ["{table}, row {number}, {column}", "{table}, vrstica {number}, {column}"],
  csv: ["Open CSV", "Odpri CSV"],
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
    "Rešitev kaže različico: to nalogo, izmerjeno znova. Za svoje podatke izpraznite polje.",
  ],
} satisfies Texts;

export const METHOD_LINES = {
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
    "Write units: 8.00 m, 60°30′, 5 cm. A bare σ takes its value’s unit. Rows can be pasted from a spreadsheet.",
    "Pišite enote: 8,00 m, 60°30′, 5 cm. Če σ nima enote, dobi enoto vrednosti. Vrstice lahko prilepite iz preglednice.",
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
    "Use + − * / ^, sqrt, sin, cos, tan, atan2, bearing(y1, x1, y2, x2) and angles such as 180°.",
    "Na voljo so + − * / ^, sqrt, sin, cos, tan, atan2, bearing(y1, x1, y2, x2) in koti, kot je 180°.",
  ],
  results: ["What is to be computed, with its precision.", "Kar je treba izračunati, skupaj z natančnostjo."],
  points: ["Two unknowns or two results, as y and x.", "Dve neznanki ali dve iskani količini kot y in x."],
  networkPoints: [
    "New points need no coordinates; approximate ones are found.",
    "Nove točke ne potrebujejo koordinat; približne določi program.",
  ],
  networkObservations: [
    "A bare σ is in mm or seconds (cc with gon), and a bare length in metres. An angle runs clockwise from its backsight. Directions from one station with the same set share an orientation.",
    "Če σ nima enote, je v mm ali sekundah (cc pri gonih); dolžina brez enote je v metrih. Kot teče v smeri urnega kazalca od vizure nazaj. Smeri z istega stojišča in iz iste skupine imajo skupno orientacijo.",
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

export const NETWORK_WORDS = {
  height: ["height diff.", "viš. razlika"],
  distance: ["distance", "dolžina"],
  direction: ["direction", "smer"],
  angle: ["angle", "kot"],
  bearing: ["bearing", "smerni kot"],
  slope: ["slope distance", "poševna dolžina"],
  zenith: ["zenith angle", "zenitna razdalja"],
  dx: ["vector’s Δx", "Δx vektorja"],
  dy: ["vector’s Δy", "Δy vektorja"],
  dz: ["vector’s Δz", "Δz vektorja"],
  y: ["coordinate y", "koordinata y"],
  x: ["coordinate x", "koordinata x"],
  z: ["height H", "višina H"],
} satisfies Texts;

export const FIXED_WORDS = {
  "": ["new", "nova"],
  xy: ["fixed y, x", "dana y, x"],
  z: ["fixed H", "dana H"],
  xyz: ["fixed y, x, H", "dana y, x, H"],
} satisfies Texts;

export const NETWORK_SETTINGS = {
  distance: ["Distances, a (mm)", "Dolžine, a (mm)"],
  ppm: ["Distances, b (ppm)", "Dolžine, b (ppm)"],
  direction: ["Directions", "Smeri"],
  angle: ["Angles", "Koti"],
  bearing: ["Bearings", "Smerni koti"],
  zenith: ["Zenith angles", "Zenitne razdalje"],
  levelling: ["Levelling (mm per √km)", "Nivelman (mm na √km)"],
  angles: ["Angles without a unit are in", "Privzeta enota kotov"],
  axes: ["Where x and y point (n, e, s, w)", "Kam kažeta x in y (n, e, s, w)"],
  sense: ["Angles run", "Koti tečejo"],
  clockwise: ["clockwise", "v smeri urnega kazalca"],
  anticlockwise: ["anticlockwise", "v nasprotni smeri"],
  dropBeyond: ["Leave out misclosures beyond", "Izpusti odstopanja, večja od"],
  correlations: [
    "The file’s {count} {count|correlation|correlations} between observations {count|is|are} kept.",
    "Iz datoteke {count|je ohranjena|sta ohranjeni|so ohranjene|je ohranjenih} {count} {count|korelacija|korelaciji|korelacije|korelacij} med opazovanji.",
  ],
} satisfies Texts;
