import type { Fault, FaultCode, Place } from "../core/fault";
import { type Message, phrase, type Phrase, type Texts, verbatim } from "./message";

const FAULTS: Record<FaultCode, Message> = {
  empty: ["This is empty.", "Polje je prazno."],
  notANumber: ["“{text}” is not a number.", "»{text}« ni število."],
  unknownUnit: [
    "“{unit}” is not a known unit. Try m, cm, mm, °, ′, ″, gon, cc or rad.",
    "Enote »{unit}« ne poznamo. Uporabite m, cm, mm, °, ′, ″, gon, cc ali rad.",
  ],
  angleForLength: ["“{text}” is an angle, but a length belongs here.", "»{text}« je kot, sem pa sodi dolžina."],
  lengthForAngle: ["“{text}” is a length, but an angle belongs here.", "»{text}« je dolžina, sem pa sodi kot."],
  wrongUnit: [
    "The unit of “{text}” does not fit a quantity in {unit}.",
    "Enota v »{text}« ne ustreza količini z enoto {unit}.",
  ],
  needsNoUnit: [
    "“{text}” has a unit, but a plain number belongs here.",
    "»{text}« ima enoto, sem pa sodi število brez enote.",
  ],
  sexagesimalRange: [
    "In “{text}”, minutes and seconds must be below 60.",
    "V »{text}« morajo biti minute in sekunde manjše od 60.",
  ],
  notFinite: ["“{text}” is not a finite number.", "»{text}« ni končno število."],
  notPositive: ["This must be greater than zero, and {text} is not.", "Vrednost mora biti večja od nič, {text} pa ni."],
  outOfRange: ["This must lie between {low} and {high}.", "Vrednost mora biti med {low} in {high}."],
  wholeRange: ["This must be a whole number from {low} to {high}.", "Vpišite celo število od {low} do {high}."],
  angleNeedsUnit: [
    "Write the unit of this angle, as in {text}°; a bare number would be radians.",
    "Kotu pripišite enoto, na primer {text}°; število brez enote bi pomenilo radiane.",
  ],
  wrongSigmaPower: ["This entry is a multiple of {power}.", "Ta element je večkratnik {power}."],
  badCharacter: [
    "“{text}” cannot stand in a formula, which may only do arithmetic.",
    "Znak »{text}« ne sodi v formulo; v njej so dovoljene le računske operacije.",
  ],
  unexpected: ["“{text}” is not expected here.", "»{text}« ne sodi na to mesto."],
  unfinished: [
    "The formula stops short: a number or a name must follow.",
    "Formula ni dokončana: slediti mora število ali ime.",
  ],
  unclosed: ["This bracket is never closed.", "Ta oklepaj nima zaklepaja."],
  missingOperator: [
    "An operator is missing before “{text}”. Write * for a product.",
    "Pred »{text}« manjka operator. Za množenje napišite *.",
  ],
  unitInFormula: [
    "A formula takes no unit but °, ′ and ″. Declare this value as a constant, or write * if “{text}” is a name.",
    "V formuli so dovoljene le enote °, ′ in ″. Vrednost vpišite med konstante; če je »{text}« ime, pred njim napišite *.",
  ],
  decimalComma: [
    "In a formula the comma separates arguments: write {fixed}.",
    "V formuli vejica ločuje argumente: napišite {fixed}.",
  ],
  unknownFunction: [
    "“{name}” is not a function; for a product write {name}*(…). The functions are {known}.",
    "»{name}« ni funkcija; za množenje napišite {name}*(…). Funkcije so {known}.",
  ],
  argumentCount: [
    "{name} takes {count} {count|argument|arguments}.",
    "Funkcija {name} zahteva {count} {count|argument|argumenta|argumente|argumentov}.",
  ],
  oneEquals: ["An equation has exactly one “=”.", "Enačba ima natanko en enačaj."],
  undeclared: [
    "“{name}” is not declared. Add it as an observation, a constant, an unknown or a definition.",
    "Ime »{name}« ni določeno. Dodajte ga med opazovanja, konstante, neznanke ali vmesne količine.",
  ],
  undeclaredNear: [
    "“{name}” is not declared. Did you mean “{nearest}”?",
    "Ime »{name}« ni določeno. Ste mislili »{nearest}«?",
  ],
  usedTooEarly: [
    "“{name}” is used before it has a value. Move its row above this one.",
    "Ime »{name}« nastopa, preden ima vrednost. Njegovo vrstico premaknite višje.",
  ],
  mixedDimensions: [
    "Different dimensions cannot be added or equated: one term is in {first}, the other in {second}.",
    "Različnih dimenzij ni mogoče sešteti ali enačiti: en člen ima enoto {first}, drugi {second}.",
  ],
  bareAngle: [
    "“{text}” has no unit, so it counts as radians. For degrees write {value}°.",
    "»{text}« nima enote, zato velja v radianih. Za stopinje napišite {value}°.",
  ],
  unitMisfit: [
    "The formula gives a quantity in {found}, so the unit {unit} is not used.",
    "Formula da količino z enoto {found}, zato enote {unit} ne upoštevamo.",
  ],
  undefinedValue: [
    "The formula is undefined at the present values of {names}: look for a division by zero, or a root, logarithm or arcsine out of range.",
    "Formula pri trenutnih vrednostih ({names}) ni definirana: preverite deljenje z nič ter argumente korenov, logaritmov in krožnih funkcij.",
  ],
  undefinedDerivative: [
    "The formula has no derivative at the present values of {names}, as with a distance of zero.",
    "Formula pri trenutnih vrednostih ({names}) ni odvedljiva, kot na primer pri dolžini nič.",
  ],
  coincident: [
    "The two points coincide ({names}), so there is no bearing between them.",
    "Točki sovpadata ({names}), zato smerni kot med njima ni določen.",
  ],
  badName: [
    "“{name}” cannot be a name. Start with a letter, and use up to 64 letters, digits and underscores.",
    "»{name}« ne more biti ime. Začnite s črko in uporabite največ 64 črk, števk in podčrtajev.",
  ],
  declaredTwice: ["“{name}” is declared twice.", "Ime »{name}« je določeno dvakrat."],
  noObservations: ["Add at least one observation.", "Dodajte vsaj eno opazovanje."],
  noResults: ["Add at least one result to compute.", "Dodajte vsaj eno iskano količino."],
  noUnknowns: [
    "There is nothing to find: add an unknown or a new point.",
    "Ničesar ni treba določiti: dodajte neznanko ali novo točko.",
  ],
  noTarget: [
    "Name the result and the precision that it must reach.",
    "Navedite iskano količino in natančnost, ki jo mora doseči.",
  ],
  mixedPrecisions: [
    "Give every observation its precision in the same way (σ, ratio, weight or line length), or give none.",
    "Natančnost vseh opazovanj podajte na enak način (σ, razmerje, utež ali dolžina linije) ali pa je ne podajte za nobeno.",
  ],
  twoPrecisions: [
    "Give only one of σ, ratio, weight and line length.",
    "Podajte le eno od naštetega: σ, razmerje, utež ali dolžino linije.",
  ],
  correlationRange: ["A correlation must lie strictly between −1 and 1.", "Korelacija mora biti strogo med −1 in 1."],
  correlationPair: ["A correlation joins two different observations.", "Korelacija povezuje dve različni opazovanji."],
  correlationTwice: ["This pair already has a correlation.", "Ta par že ima korelacijo."],
  notPositiveDefinite: [
    "The correlations among {names} contradict one another: Σ is not positive definite.",
    "Korelacije med opazovanji {names} si nasprotujejo: matrika Σ ni pozitivno definitna.",
  ],
  notAnObservation: ["“{name}” is not an observation.", "»{name}« ni opazovanje."],
  notAResult: ["“{name}” is not one of the results.", "»{name}« ni med iskanimi količinami."],
  pointKinds: [
    "A point’s y and x are two different unknowns, or two different results.",
    "Koordinati y in x sta dve različni neznanki ali dve različni iskani količini.",
  ],
  notForMethod: [
    "This method does not use these rows. Remove them or choose another method.",
    "Izbrani postopek teh vrstic ne uporablja. Odstranite jih ali izberite drug postopek.",
  ],
  noApriori: [
    "There is no a-priori variance without standard deviations. Give each observation its σ, or use the a-posteriori variance.",
    "Brez standardnih odklonov ni variance a-priori. Za vsako opazovanje podajte σ ali pa uporabite varianco a-posteriori.",
  ],
  plainFactor: [
    "Without standard deviations, σ₀² is a plain factor with no unit.",
    "Brez standardnih odklonov je σ₀² le faktor brez enote.",
  ],
  leftSide: [
    "In a parametric adjustment the left side is one observation alone.",
    "Pri posredni izravnavi je na levi strani eno opazovanje in nič drugega.",
  ],
  observationOnRight: [
    "The observation “{name}” stands on the right side. Use an unknown there, or the general model.",
    "Opazovanje »{name}« je na desni strani. Tam uporabite neznanko ali pa izberite splošni model.",
  ],
  equationTwice: [
    "“{name}” already has an equation, so this is one too many.",
    "Opazovanje »{name}« že ima enačbo, zato je ta odveč.",
  ],
  noEquationFor: [
    "Too few equations: {count|one is|some are} still needed for {names}.",
    "Enačb je premalo: {count|manjka|manjkata|manjkajo|manjka} še {count}, in sicer za {names}.",
  ],
  noObservationIn: [
    "This equation holds no observation, so no residual can satisfy it.",
    "V tej enačbi ni nobenega opazovanja, zato je popravki ne morejo izpolniti.",
  ],
  tooFewEquations: [
    "Too few equations: {count} more {count|is|are} needed, {needed} in all.",
    "Enačb je premalo: {count|manjka|manjkata|manjkajo|manjka} še {count}, skupaj {needed|mora biti|morata biti|morajo biti|jih mora biti} {needed}.",
  ],
  tooManyEquations: [
    "Too many equations: remove {count}, leaving {needed}.",
    "Enačb je preveč: odstranite {count} {count|enačbo|enačbi|enačbe|enačb}, da {needed|ostane|ostaneta|ostanejo|jih ostane} {needed}.",
  ],
  unknownCount: [
    "A parametric adjustment has u = n₀ unknowns, but u = {u} and n₀ = {n0}.",
    "Pri posredni izravnavi velja u = n₀, tu pa je u = {u} in n₀ = {n0}.",
  ],
  unusedUnknown: ["No equation uses the unknown “{name}”.", "Neznanka »{name}« ne nastopa v nobeni enačbi."],
  unusedObservation: [
    "No equation uses “{name}”, so nothing checks it.",
    "Opazovanje »{name}« ne nastopa v nobeni enačbi, zato ga nič ne kontrolira.",
  ],
  dependentConditions: [
    "Equations {names} are dependent: one follows from the others. Replace it with a new condition.",
    "Odvisne enačbe: {names}. Ena sledi iz drugih; nadomestite jo z novim pogojem.",
  ],
  flatCondition: [
    "At these values the equation does not change with any observation.",
    "Pri teh vrednostih enačba ni odvisna od nobenega opazovanja.",
  ],
  singular: [
    "The normal equations are singular: the observations do not determine {names}. Fix a height or a point, or add an observation.",
    "Normalne enačbe so singularne: iz opazovanj ni mogoče določiti {names}. Višino ali točko označite kot dano ali pa dodajte opazovanje.",
  ],
  diverges: [
    "The iteration does not converge (stopped at iteration {count}). Give closer approximate values, and check the data and any equations you wrote.",
    "Postopek ne konvergira (ustavljen v {count}. iteraciji). Podajte boljše približne vrednosti ter preverite podatke in enačbe, ki ste jih vpisali.",
  ],
  overflow: [
    "The numbers grow too large to compute with. Check the values and their units.",
    "Števila so za računanje prevelika. Preverite vrednosti in njihove enote.",
  ],
  notEquivalent: [
    "These conditions lead to other residuals, so they do not describe the same figure.",
    "Ti pogoji dajo drugačne popravke, zato ne opisujejo istega lika.",
  ],
  notJson: [
    "This is not valid JSON, so it is not a problem file. Look for a missing comma, quote or bracket.",
    "To ni veljaven zapis JSON, zato ni datoteka z nalogo. Morda manjka vejica, narekovaj ali oklepaj.",
  ],
  notAProblem: [
    "This is not a problem file: its “format” must be “{format}”.",
    "To ni datoteka z nalogo: polje »format« mora biti »{format}«.",
  ],
  newerFormat: [
    "The format “{found}” is not one that this release reads; it reads “{format}”. Use a newer release.",
    "Oblike »{found}« ta izdaja ne bere; bere »{format}«. Uporabite novejšo izdajo.",
  ],
  unknownField: ["Unknown field “{name}”.", "Neznano polje »{name}«."],
  missingField: ["“{name}” is missing.", "Manjka »{name}«."],
  wrongType: ["{text} is the wrong kind of value here.", "Vrednost {text} tu ni prave vrste."],
  repeatedField: ["“{name}” is given twice.", "Polje »{name}« je podano dvakrat."],
  badEncoding: [
    "This is not a text file. From a spreadsheet, save it as CSV.",
    "To ni besedilna datoteka. Preglednico shranite v obliki CSV.",
  ],
  mixedEncoding: [
    "The file is in UTF-8, but a character here is not. Retype it, or save the file again as UTF-8.",
    "Datoteka je v kodiranju UTF-8, eden od znakov na tem mestu pa ne. Vpišite ga znova ali datoteko znova shranite v UTF-8.",
  ],
  totalRow: [
    "“{name}” looks like a row of totals. Remove the row, or rename it.",
    "»{name}« je videti kot vrstica z vsoto. Vrstico odstranite ali preimenujte.",
  ],
  cannotRead: ["The file cannot be read ({reason}).", "Datoteke ni mogoče prebrati ({reason})."],
  linkCut: [
    "This link is cut off or damaged. Ask for it again, and copy it whole.",
    "Povezava je nepopolna ali poškodovana. Pridobite jo znova in jo kopirajte v celoti.",
  ],
  linkNewer: [
    "This link comes from a newer release. Reload the page to update.",
    "Povezava je iz novejše izdaje. Za posodobitev znova naložite stran.",
  ],
  limitSize: ["This is over the size limit of {limit} MB.", "Presežena je omejitev velikosti {limit} MB."],
  limitObservations: ["This is over the limit of {limit} observations.", "Presežena je omejitev {limit} opazovanj."],
  limitUnknowns: ["This is over the limit of {limit} unknowns.", "Presežena je omejitev {limit} neznank."],
  limitRows: ["This is over the limit of {limit} rows.", "Presežena je omejitev {limit} vrstic."],
  limitFormula: [
    "This is over the limit of {limit} characters for a formula.",
    "Presežena je omejitev {limit} znakov za formulo.",
  ],
  limitDepth: [
    "The formula is nested deeper than the limit of {limit} levels.",
    "Presežena je omejitev {limit} ravni gnezdenja.",
  ],
  limitIterations: ["This is over the limit of {limit} iterations.", "Presežena je omejitev {limit} iteracij."],
  noHeader: [
    "No header row was found. Name the columns ({known}), or separate them with tabs or semicolons.",
    "Ni vrstice z imeni stolpcev. Stolpce poimenujte ({known}) ali jih ločite s tabulatorji ali podpičji.",
  ],
  unknownHeader: [
    "If this row is a header, its names are not known. Use {known}.",
    "Če so v tej vrstici imena stolpcev, jih ne poznamo. Uporabite {known}.",
  ],
  noKind: [
    "Nothing says what was measured. Add a column “kind”, or name the column of values dh, distance, direction, angle or bearing.",
    "Ni razvidno, kaj je bilo merjeno. Dodajte stolpec »vrsta« ali pa stolpec z vrednostmi poimenujte višinska razlika, dolžina, smer, kot ali smerni kot.",
  ],
  sharedSigma: [
    "One σ cannot serve a row of several observations. Remove it and give the precisions by kind, or give each observation a row.",
    "En σ ne more veljati za več opazovanj v isti vrstici. Odstranite ga in podajte natančnosti po vrstah ali pa vsako opazovanje vpišite v svojo vrstico.",
  ],
  noRows: ["There are no data in it.", "V vsebini ni podatkov."],
  unknownColumn: [
    "The column “{name}” is not a known one and was left out.",
    "Stolpca »{name}« ne poznamo, zato je izpuščen.",
  ],
  repeatedColumn: ["The column “{name}” repeats an earlier one.", "Stolpec »{name}« se ponovi."],
  raggedRow: [
    "This row has more cells than there are columns. With decimal commas, separate the cells with semicolons.",
    "Vrstica ima več celic, kot je stolpcev. Pri decimalnih vejicah ločite celice s podpičji.",
  ],
  badQuotes: [
    "A quotation mark is not closed. Write arc seconds as ″ or ''.",
    "Narekovaj ni zaprt. Kotne sekunde zapišite z ″ ali ''.",
  ],
  unknownWord: ["“{text}” is not one of: {known}.", "»{text}« ni med možnostmi: {known}."],
  pasteShape: [
    "The pasted block is {found}, but there is room for {room} from this cell on.",
    "Prilepljeni blok meri {found}, od te celice naprej pa je prostora za {room}.",
  ],
  notXml: ["This is not well-formed XML.", "Zapis XML ni pravilno oblikovan."],
  unknownTag: [
    "{name} does not belong here in a gama-local file.",
    "{name} v datoteki gama-local ne sodi na to mesto.",
  ],
  entity: [
    "The entity &{name}; is not expanded. Write its text out.",
    "Entitete &{name}; ne razširimo. Namesto nje vpišite njeno besedilo.",
  ],
  threeDimensional: [
    "<{name}> is a 3D observation. Reduce it to horizontal distances and height differences.",
    "<{name}> je prostorsko (3D) opazovanje. Preračunajte ga v horizontalne dolžine in višinske razlike.",
  ],
  ellipsoid: [
    "“{name}” asks for reductions to the ellipsoid, which are not made here. Reduce the observations and remove it.",
    "Nastavitev »{name}« zahteva redukcije na elipsoid, ki jih tu ne računamo. Reducirajte opazovanja in jo odstranite.",
  ],
  covarianceSize: [
    "<cov-mat> with dim {dim}, band {band} and {found} numbers does not fit its {size} observations.",
    "<cov-mat> (dim {dim}, band {band}, število vrednosti {found}) se ne ujema s številom opazovanj {size}.",
  ],
  noPrecision: [
    "This observation has no standard deviation. Give it one, or one for its kind.",
    "Opazovanje nima standardnega odklona. Podajte ga zanj ali za vsa opazovanja te vrste.",
  ],
  noLineLength: [
    "The precision per √km needs this line’s length. Give the length, or a standard deviation.",
    "Za natančnost na √km potrebujemo dolžino linije. Podajte dolžino ali standardni odklon.",
  ],
  shortLine: [
    "A length with no unit is in metres, so this line is {text} m long. For kilometres write {text} km.",
    "Dolžina brez enote je v metrih, zato je ta linija dolga {text} m. Za kilometre napišite {text} km.",
  ],
  undeclaredPoint: [
    "The point “{name}” is not declared. Add it to the points, or correct the name.",
    "Točke »{name}« ni na seznamu točk. Dodajte jo ali popravite ime.",
  ],
  samePoint: ["The observation names the same point twice.", "V opazovanju je ista točka navedena dvakrat."],
  coincidentPoints: [
    "The points {first} and {second} coincide. Correct their coordinates.",
    "Točki {first} in {second} sovpadata. Popravite njune koordinate.",
  ],
  halfCoordinates: ["Give both y and x, or neither.", "Podajte obe koordinati, y in x, ali nobene."],
  fixedWithoutCoordinates: [
    "A fixed point needs the coordinates that are held.",
    "Pri dani točki vpišite koordinate, ki so označene kot dane.",
  ],
  cannotPlace: [
    "The observations do not place {names}. Where two distances leave two mirror positions, give approximate coordinates; otherwise, as for a resection on the danger circle, add an observation.",
    "Iz opazovanj ni mogoče določiti položaja: {names}. Če dve dolžini dopuščata dve zrcalni legi, podajte približne koordinate; sicer, na primer pri notranjem urezu na nevarnem krogu, dodajte opazovanje.",
  ],
  noHeightDatum: [
    "The network has no datum: a fixed height is missing. Fix the height of one point; free networks are not adjusted.",
    "Mreža nima datuma: manjka dana višina. Višino ene točke označite kot dano; prostih mrež ne izravnavamo.",
  ],
  noPositionDatum: [
    "The network has no datum: a fixed position is missing. Fix at least one point; free networks are not adjusted.",
    "Mreža nima datuma: manjka dani položaj. Vsaj eno točko označite kot dano; prostih mrež ne izravnavamo.",
  ],
  noOrientationDatum: [
    "The datum lacks an orientation ({names}). Fix a second point, or add a bearing.",
    "Datumu manjka orientacija ({names}). Še eno točko označite kot dano ali dodajte smerni kot.",
  ],
  noScaleDatum: [
    "The datum lacks a scale ({names}). Fix a second point, or add a distance.",
    "Datumu manjka merilo ({names}). Še eno točko označite kot dano ali dodajte dolžino.",
  ],
  disconnected: [
    "A part of the network is not connected to any fixed point: {names}. Connect it, or fix one of its points.",
    "Del mreže ni povezan z nobeno dano točko: {names}. Povežite ga ali eno od njegovih točk označite kot dano.",
  ],
  loneDirections: [
    "Left out: a set of directions needs two different targets.",
    "Izpuščeno: skupina smeri potrebuje dve različni vizuri.",
  ],
  unobservedPoint: [
    "Left out: no observation reaches the point “{name}”.",
    "Izpuščeno: do točke »{name}« ne vodi nobeno opazovanje.",
  ],
  passivePoint: [
    "Left out: the point “{name}” is neither fixed nor adjusted.",
    "Izpuščeno: točka »{name}« ni ne dana ne nova.",
  ],
  droppedMisclosure: [
    "Left out: it misses the approximate values by {offset} m, more than the {most} m allowed.",
    "Izpuščeno: od približnih vrednosti odstopa za {offset} m, dovoljeno pa je največ {most} m.",
  ],
  internal: [
    "Something went wrong in the workbook itself ({reason}). Your data are kept.",
    "V programu je prišlo do napake ({reason}). Vaši podatki so ohranjeni.",
  ],
};

/** The names of a problem's tables and settings, and of their fields. */
export const SECTION_NAMES: Texts = {
  constants: ["Constants", "Konstante"],
  observations: ["Observations", "Opazovanja"],
  correlations: ["Correlations", "Korelacije"],
  unknowns: ["Unknowns", "Neznanke"],
  definitions: ["Definitions", "Vmesne količine"],
  equations: ["Equations", "Enačbe"],
  results: ["Results", "Iskane količine"],
  points: ["Points with an ellipse", "Točke z elipso"],
  target: ["Target", "Zahtevana natančnost"],
  referenceVariance: ["Reference variance", "Referenčna varianca"],
  n0: ["Necessary observations n₀", "Število nujnih opazovanj n₀"],
  iterations: ["Iterations", "Iteracije"],
  scaleBy: ["Variance for the precisions", "Varianca za izračun natančnosti"],
  alpha: ["Significance level α", "Stopnja značilnosti α"],
  networkPoints: ["Points", "Točke"],
  networkObservations: ["Observations", "Opazovanja"],
  precisions: ["Precisions by kind", "Natančnosti po vrstah"],
};

export const FIELD_NAMES: Texts = {
  name: ["name", "ime"],
  value: ["value", "vrednost"],
  sigma: ["sigma", "standardni odklon"],
  ratio: ["ratio", "razmerje"],
  weight: ["weight", "utež"],
  lineLength: ["line length", "dolžina linije"],
  length: ["line length", "dolžina linije"],
  between: ["between", "med"],
  rho: ["rho", "korelacija"],
  approx: ["approximate value", "približna vrednost"],
  unit: ["unit", "enota"],
  formula: ["formula", "formula"],
  result: ["result", "iskana količina"],
  kind: ["kind", "vrsta"],
  from: ["from", "od"],
  to: ["to", "do"],
  back: ["backsight", "nazaj"],
  set: ["set", "skupina"],
  fixed: ["fixed", "dana"],
};

const PLACES = {
  row: ["row {number}", "vrstica {number}"],
  line: ["line {number}", "vrstica {number}"],
  character: ["character {number}", "znak {number}"],
  located: ["{place}: {cause}", "{place}: {cause}"],
  joined: ["{first}, {second}", "{first}, {second}"],
} satisfies Texts;

export function causeOf({ code, details }: Fault): Phrase {
  return phrase(FAULTS[code], details);
}

function placeParts({ section, index, name, field, position, line }: Place): Phrase[] {
  const named = (names: Record<string, Message>, key: string): Phrase =>
    Object.hasOwn(names, key) ? phrase(names[key]) : verbatim(key);
  return [
    line !== undefined && phrase(PLACES.line, { number: line }),
    section !== undefined && named(SECTION_NAMES, section),
    index !== undefined && phrase(PLACES.row, { number: index + 1 }),
    name ? verbatim(name) : undefined,
    field !== undefined && named(FIELD_NAMES, field),
    position !== undefined && phrase(PLACES.character, { number: position + 1 }),
  ].filter((part) => typeof part === "object");
}

/** The place, then the cause: the same words in the page and on the command line. */
export function describeFault(found: Fault): Phrase {
  const parts = placeParts(found.place);
  if (parts.length === 0) return causeOf(found);
  return phrase(PLACES.located, {
    place: parts.reduce((first, second) => phrase(PLACES.joined, { first, second })),
    cause: causeOf(found),
  });
}
