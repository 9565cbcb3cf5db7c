import type { MapAxis } from "../core/tables/vocabulary/coordinates";
import type { Message, Texts } from "./message";

/** The choice of a model in the preview of a table of data. */
export const TABLE_MODELS = {
  question: ["What do you want to compute?", "Kaj želite izračunati?"],
  current: ["Use this problem’s equations", "Uporabi enačbe te naloge"],
  noModel: ["I will write my own equations", "Enačbe vpišem pozneje"],
  check: [
    "Check which of your columns is used for each symbol:",
    "Preverite, kateri vaš stolpec pripada kateremu simbolu:",
  ],
  source: ["Source system", "Izvorni sistem"],
  target: ["Target system", "Ciljni sistem"],
  columnFor: ["Column for {symbol}", "Stolpec za {symbol}"],
  numbered: ["column {number}", "stolpec {number}"],
  unused: ["Not used: {names}.", "Ni uporabljeno: {names}."],
  exchanged: [
    "We matched “{first}” and “{second}” to the axes by their values, not by their names. By their names, one system would be a mirror image of the other.",
    "Stolpca »{first}« in »{second}« smo koordinatnima osema pripisali po vrednostih, ne po imenih. Po imenih bi bil en sistem zrcalna slika drugega.",
  ],
  mirrored: [
    "In this order, one system is a mirror image of the other. Are east and north exchanged in one of them?",
    "V tem vrstnem redu je en sistem zrcalna slika drugega. Ali sta v enem od njiju zamenjana vzhod in sever?",
  ],
  empty: [
    "These columns are empty, so they are not used: {names}.",
    "Ti stolpci so prazni, zato jih ne uporabimo: {names}.",
  ],
  noCommonPoints: [
    "These columns are empty: {names}. A transformation needs common points, which have coordinates in both systems. Fill in these columns for your common points. Then open or paste the table again.",
    "Ti stolpci so prazni: {names}. Za transformacijo potrebujemo vezne točke, ki imajo koordinate v obeh sistemih. Za vezne točke te stolpce izpolnite. Nato tabelo znova odprite ali prilepite.",
  ],
  tooFew: [
    "This problem’s equations need the columns {names}, and this table has fewer columns of numbers. If your data are in two files, open both at once.",
    "Enačbe te naloge potrebujejo stolpce {names}, ta tabela pa ima manj stolpcev s števili. Če imate podatke v dveh datotekah, odprite obe hkrati.",
  ],
} satisfies Texts;

export const AXIS_NAMES: Record<MapAxis, Message> = {
  east: ["east", "vzhod"],
  north: ["north", "sever"],
  up: ["height", "višina"],
};
