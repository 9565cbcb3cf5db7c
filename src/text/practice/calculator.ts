import type { Texts } from "../message";

export const CALCULATOR = {
  line: ["Line to compute", "Vrstica za izračun"],
  lines: ["Lines and results", "Vrstice in rezultati"],
  intro: [
    "Type a line as in MATLAB, and press Enter. To use a value from the task or one of your own entries, type its name. Results are in metres and radians.",
    "Vpišite vrstico kot v MATLAB-u in pritisnite Enter. Podatke naloge in svoje vnose lahko uporabite z njihovimi imeni. Rezultati so v metrih in radianih.",
  ],
  compute: ["Compute", "Izračunaj"],
  names: ["Names", "Imena"],
  data: ["The task’s data", "Podatki naloge"],
  entries: ["From the exercise", "Iz vaje"],
  variables: ["Your variables", "Vaše spremenljivke"],
  functions: ["Functions", "Funkcije"],
  moreNames: ["and {count} more", "in še {count}"],
  edit: ["Edit line {number}: {line}", "Uredi {number}. vrstico: {line}"],
  editing: ["You are editing line {number}.", "Urejate {number}. vrstico."],
  cancel: ["Cancel", "Prekliči"],
  remove: ["Remove line {number}", "Odstrani {number}. vrstico"],
  removeAll: ["Remove all", "Odstrani vse"],
  removed: ["Removed.", "Odstranjeno."],
  full: [
    "Remove some lines first. There is room for {limit}.",
    "Najprej odstranite nekaj vrstic. Največje število vrstic je {limit}.",
  ],
  put: ["Put into {symbol}", "Vpiši v {symbol}"],
  filled: ["{symbol} is filled in.", "Vpisano v {symbol}."],
  leftOut: [
    "Check the matrix that you computed. One of its entries differs from the value that the exercise already gives, or the matrix is not symmetric.",
    "Preverite izračunano matriko. Eden od njenih elementov se ne ujema z vrednostjo, ki je v vaji že podana, ali pa matrika ni simetrična.",
  ],
  selectBlank: ["Select a blank to put this number there.", "Izberite polje, v katero želite vpisati to število."],
  notShown: ["a {size} matrix, which is too large to show", "matrika {size}, ki je za prikaz prevelika"],
  missing: ["not filled in", "ni vpisano"],
  broken: [
    "The calculator could not be loaded. Check the connection, and reload the page. Your lines are kept.",
    "Kalkulatorja ni bilo mogoče naložiti. Preverite povezavo in znova naložite stran. Vaše vrstice so ohranjene.",
  ],
} satisfies Texts;
