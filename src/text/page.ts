import type { Texts } from "./message";

export const APP = {
  name: ["Izravnava", "Izravnava"],
  tagline: ["Least-squares adjustment, step by step", "Izravnalni račun, korak za korakom"],
  intro: [
    "Start a chapter with its Introduction, then open an example. Every example is worked step by step, and you can change its numbers. Choose Practice to solve it yourself or to find the mistake in your homework.",
    "V vsakem poglavju najprej preberite Uvod, nato odprite primer. Vsi primeri so rešeni po korakih, podatke v njih pa lahko spreminjate. Pod zavihkom Vaja lahko primer rešite sami ali poiščete napako v svoji domači nalogi.",
  ],
  contents: ["Contents", "Kazalo"],
  editor: ["Your own problem", "Lastna naloga"],
  editorSummary: [
    "Enter your own equations, field book or list of points, and get a solution step by step.",
    "Vpišite svoje enačbe, terenski zapisnik ali seznam točk in dobili boste rešitev po korakih.",
  ],
  myWork: ["My work", "Moje delo"],
  formulas: ["Formula sheet", "Formule"],
  formulasSummary: [
    "All formulas, the symbols and a glossary, on two pages.",
    "Vse formule, oznake in slovarček na dveh straneh.",
  ],
  credit: [
    "The examples on weights, the traverse, the parallelogram and the repeated distance take their steps, notation and data from the course Izravnalni račun, University of Ljubljana, Faculty of Civil and Geodetic Engineering.",
    "Koraki, oznake ter podatki primerov z utežmi, poligonom, paralelogramom in večkrat merjeno dolžino sledijo predmetu Izravnalni račun na Fakulteti za gradbeništvo in geodezijo Univerze v Ljubljani.",
  ],
  fromCourse: [
    "Data and equation numbers: the course Izravnalni račun, UL FGG.",
    "Podatki in številke enačb: predmet Izravnalni račun, UL FGG.",
  ],
  next: ["Next example →", "Naslednji primer →"],
  skip: ["Skip to the content", "Preskoči na vsebino"],
  site: ["Workbook", "Delovni zvezek"],
  menu: ["Menu", "Meni"],
  views: ["View", "Pogled"],
  solution: ["Solution", "Rešitev"],
  practice: ["Practice", "Vaja"],
  present: ["Present", "Predstavitev"],
  otherLanguage: ["SL: slovenščina", "EN: English"],
  notFound: [
    "There is no page “{page}”. Choose one from the contents.",
    "Strani »{page}« ni. V kazalu izberite drugo.",
  ],
  loading: ["Loading …", "Nalaganje …"],
  close: ["Close", "Zapri"],
  cancel: ["Cancel", "Prekliči"],
  undo: ["Undo", "Razveljavi"],
  reload: ["Reload", "Znova naloži"],
  update: [
    "A new release is ready. It starts when you reload. {work}",
    "Nova izdaja je pripravljena. Začne veljati, ko stran znova naložite. {work}",
  ],
  partMissing: [
    "A part of the workbook could not be loaded. Check the connection and reload. {work}",
    "Enega od delov zvezka ni bilo mogoče naložiti. Preverite povezavo in stran znova naložite. {work}",
  ],
  workKept: ["Your work is kept.", "Vaše delo se ohrani."],
  workUnsaved: [
    "Your work could not be saved in this browser, so copy what you need first.",
    "Vašega dela v tem brskalniku ni bilo mogoče shraniti. Preden stran znova naložite, si prepišite, kar potrebujete.",
  ],
} satisfies Texts;

export const SETTINGS = {
  title: ["Settings", "Nastavitve"],
  angles: ["Angles", "Koti"],
  degrees: ["degrees", "stopinje"],
  gon: ["gon", "goni"],
  digits: ["Extra digits", "Dodatna mesta"],
  theme: ["Theme", "Videz"],
  auto: ["as the system", "kot v sistemu"],
  light: ["light", "svetel"],
  dark: ["dark", "temen"],
} satisfies Texts;

export const STEP_LIST = {
  title: ["Steps", "Koraki"],
} satisfies Texts;

export const STORAGE = {
  cannotSave: [
    "This browser’s storage is full or blocked, so your work cannot be saved. Before you close or reload the page, open “My work” and save your work to a file.",
    "Shramba brskalnika je polna ali blokirana, zato dela ni mogoče shraniti. Preden stran zaprete ali znova naložite, svoje delo na strani Moje delo shranite v datoteko.",
  ],
  changedElsewhere: [
    "That change was not made, because the same data were changed in another tab in the meantime.",
    "Ta sprememba je izpuščena, ker so bili isti podatki medtem spremenjeni v drugem zavihku.",
  ],
  damaged: [
    "Some saved work is damaged and could not be read. It was set aside unchanged, in this browser’s storage under {key}.",
    "Del shranjenega dela je poškodovan in ga ni mogoče prebrati. Ta del smo nespremenjen ohranili v shrambi brskalnika pod ključem {key}.",
  ],
  newer: [
    "Some saved work comes from a newer release. It was set aside unchanged, in this browser’s storage under {key}.",
    "Del shranjenega dela je iz novejše izdaje. Ta del smo nespremenjen ohranili v shrambi brskalnika pod ključem {key}.",
  ],
} satisfies Texts;

export const FORM = {
  data: ["Data", "Podatki"],
  reset: ["Reset", "Ponastavi"],
  undoReset: ["Undo reset", "Razveljavi ponastavitev"],
  newNumbers: ["New numbers", "Novi podatki"],
  variant: ["Variant", "Različica"],
  variantHint: ["student number", "vpisna številka"],
  value: ["{name}, value", "{name}, vrednost"],
  sigma: ["{name}, standard deviation", "{name}, standardni odklon"],
  error: ["{name}, true error", "{name}, pravi pogrešek"],
  ratio: ["{name}, standard deviation as a multiple of σ", "{name}, standardni odklon kot večkratnik σ"],
  weight: ["{name}, weight", "{name}, utež"],
  lineLength: ["{name}, length of the line", "{name}, dolžina linije"],
  rho: ["Correlation {name}", "Korelacija {name}"],
  reference: ["Reference variance, value", "Referenčna varianca, vrednost"],
  referenceChoice: ["Reference variance", "Referenčna varianca"],
  varianceOf: ["variance of {name}", "varianca {name}"],
  orValue: ["or type", "ali vpišite"],
  typedValue: ["the value", "vrednost"],
  readAs: ["Read as {value}", "Prebrano kot {value}"],
  remove: ["Remove {name}", "Odstrani {name}"],
  slider: ["Slider: {name}", "Drsnik: {name}"],
  outOfDate: [
    "Out of date: this is the solution for the last valid data.",
    "Zastarelo: to je rešitev za zadnje veljavne podatke.",
  ],
  leftOut: ["Left out of the adjustment.", "Izločeno iz izravnave."],
  putBack: ["Put it back", "Vrni v izravnavo"],
  startDragging: ["Move the points in a copy", "Premikaj točke v kopiji"],
  dragging: [
    "This is a copy. When you move a point, its measurements change to match.",
    "To je kopija. Ko točko premaknete, se ustrezno spremenijo tudi meritve.",
  ],
  stopDragging: ["Back to the measured values", "Nazaj na izmerjene vrednosti"],
  method: ["Method", "Postopek"],
  pin: ["Pin", "Pripni"],
  unpin: ["Unpin", "Odpni"],
  pinned: ["pinned: {value}", "pripeto: {value}"],
  share: ["Share, print, export", "Deli, natisni, izvozi"],
  editCopy: ["Edit a copy", "Uredi kopijo"],
  explainHint: [
    "Select any number to see where it comes from, or to copy its matrix.",
    "Izberite katero koli število, da vidite, od kod izvira. Kopirate lahko tudi matriko, v kateri je to število.",
  ],
} satisfies Texts;

export const SHEET = {
  entry: ["{symbol}, row {row}, column {column}", "{symbol}, vrstica {row}, stolpec {column}"],
  vectorEntry: ["{symbol}, row {row}", "{symbol}, vrstica {row}"],
  rowCount: ["{symbol}, number of rows", "{symbol}, število vrstic"],
  columnCount: ["{symbol}, number of columns", "{symbol}, število stolpcev"],
  open: ["Open or copy", "Odpri ali kopiraj"],
  scrolls: [
    "{count} columns: scroll sideways →",
    "{count} {count|stolpec|stolpca|stolpci|stolpcev}: pomaknite vstran →",
  ],
  flagged: ["beyond the critical value", "nad kritično vrednostjo"],
  drag: [
    "Point {name}: drag it, or move it with the arrow keys",
    "Točka {name}: povlecite jo ali jo premaknite s smernimi tipkami",
  ],
  zoomIn: ["Zoom in", "Povečaj"],
  zoomOut: ["Zoom out", "Pomanjšaj"],
  fit: ["Show all", "Pokaži vse"],
  map: [
    "Map: drag or use the arrow keys to pan, + and − to zoom",
    "Karta: premikate jo z vlečenjem ali smernimi tipkami, merilo spreminjate s + in −",
  ],
} satisfies Texts;

export const CONTROLS = {
  once: ["one, as in the course", "ena, kot pri predmetu"],
  count: ["{count}, as stated", "{count}, kot je podano"],
  converge: ["until converged", "do konvergence"],
  shown: ["Show iteration", "Pokaži iteracijo"],
  apriori: ["a priori, $\\sigma_0^2$", "a-priori, $\\sigma_0^2$"],
  aposteriori: ["a posteriori, $\\hat{\\sigma}_0^2$", "a-posteriori, $\\hat{\\sigma}_0^2$"],
  leaveOut: ["Leave out the worst and adjust again", "Izloči najslabše in izravnaj znova"],
  restore: ["Put them all back", "Vrni vsa opazovanja"],
  experiment: [
    "We generate many random sets of observations with the covariance matrix $\\boldsymbol{\\Sigma}$, and solve each set. The scatter of the results should match the computed precision.",
    "S kovariančno matriko $\\boldsymbol{\\Sigma}$ naključno ustvarimo veliko nizov opazovanj in za vsak niz rešimo nalogo. Razpršenost rezultatov bi se morala ujemati z izračunano natančnostjo.",
  ],
  simulate: ["Measure it 2000 times", "Izmeri 2000-krat"],
  downloadCsv: ["Download as CSV", "Prenesi kot CSV"],
} satisfies Texts;
