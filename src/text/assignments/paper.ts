import type { Texts } from "../message";

export const PAPER = {
  forWhom: ["Sheets for", "Listi za"],
  students: ["each student", "vsakega študenta"],
  groups: ["groups A and B", "skupini A in B"],
  group: ["Group {name}", "Skupina {name}"],
  purpose: ["Use", "Namen"],
  homework: ["homework", "domača naloga"],
  exam: ["exam", "izpit"],
  names: ["Names or student numbers, one student to a line", "Imena ali vpisne številke, en študent v vrstici"],
  classSetIntro: [
    "Each student gets a sheet with numbers of their own, and the last pages are your answer key.",
    "Vsak študent dobi list s svojimi podatki, na zadnjih straneh pa so rešitve za vas.",
  ],
  numberDecides: [
    "Write each line as Ana Novak 26200417, or the number alone. The number gives the same measurements as on the screen.",
    "Vrstico zapišite kot Ana Novak 26200417 ali pa le številko. Številka da enake meritve kot na zaslonu.",
  ],
  blanks: ["Blanks for the answers", "Polja za odgovore"],
  code: ["QR code", "Koda QR"],
  withKey: ["Answer key on the last pages", "Rešitve na zadnjih straneh"],
  codeAddress: [
    "Address for the QR code: the course page where you posted the assignment",
    "Naslov za kodo QR: stran predmeta, na kateri ste objavili domačo nalogo",
  ],
  noAddress: [
    "No QR code is printed until you enter an address below. The assignment’s own link is too long for a code.",
    "Koda QR se ne natisne, dokler spodaj ne vpišete naslova. Povezava do same domače naloge je za kodo predolga.",
  ],
  tooLongForCode: [
    "No QR code is printed, because the link to this task is too long for one.",
    "Koda QR se ne natisne, ker je povezava do te naloge zanjo predolga.",
  ],
  scan: ["Scan to enter your answers.", "Skenirajte in vpišite odgovore."],
  print: ["Print {count} {count|sheet|sheets}", "Natisni {count} {count|list|lista|liste|listov}"],
  printWithKey: [
    "Print {count} {count|sheet|sheets} and the key",
    "Natisni {count} {count|list|lista|liste|listov} in rešitve",
  ],
  printNone: ["Print", "Natisni"],
  listFirst: ["First enter your students in the box above.", "Najprej v zgornje polje vpišite študente."],
  preparing: ["Preparing {done} of {count} …", "Pripravljeno: {done} od {count} …"],
  repeated: [
    "A student who is listed twice is printed once, as both lines would get the same numbers.",
    "Študenta, ki je na seznamu dvakrat, natisnemo enkrat, saj bi obe vrstici dobili enake podatke.",
  ],
  tooMany: ["Only the first {count} lines are used.", "Upoštevanih je le prvih {count} vrstic."],
  preview: [
    "The first {count} are shown here. All of them are printed.",
    "Tu so prikazani prvi {count}. Natisnejo se vsi.",
  ],
} satisfies Texts;

export const KEY = {
  title: ["Answer key", "Rešitve"],
  howToRead: [
    "Vertical bars separate the rows of a matrix. Formulas that are the same for everyone are given with the first sheet only.",
    "Vrstice matrike so ločene z navpičnicami. Formule, ki so za vse enake, so navedene le pri prvem listu.",
  ],
  equality: ["{symbol} = {value}", "{symbol} = {value}"],
  results: ["Results", "Rezultati"],
  working: ["Working", "Vmesno"],
  tests: ["Tests", "Testi"],
  passes: ["The global test passes.", "Globalni test je uspešen."],
  fails: ["The global test fails.", "Globalni test ni uspešen."],
  suspect: ["Most likely blunder: {names}.", "Najverjetnejši grobi pogrešek: {names}."],
  noSuspect: ["No observation fails its test.", "Nobeno opazovanje ne pade na testu."],
  without: ["Without {names}", "Brez {names}"],
} satisfies Texts;
