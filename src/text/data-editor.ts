import type { DataRole } from "../core/problem/data-table";
import type { Message, Texts } from "./message";

export const DATA_ROLE_NAMES: Record<DataRole, Message> = {
  observed: ["observed", "opazovano"],
  exact: ["exact", "točno"],
  sigma: ["σ", "σ"],
  label: ["name", "ime"],
};

export const DATA_EDITOR = {
  sigmaOf: ["σ of", "σ za"],
  sample: [
    "These are sample data. Open your own CSV or Excel file, or paste your table into the first cell of the data.",
    "To so vzorčni podatki. Odprite svojo datoteko CSV ali Excel ali pa svojo tabelo prilepite v prvo celico podatkov.",
  ],
  openOwn: ["Open my table", "Odpri mojo tabelo"],
  rowsHint: [
    "Paste a whole table into the first cell. Leave an observed cell empty to have it predicted. Two lists of points can be opened together, and are matched by name.",
    "Celo tabelo prilepite v prvo celico. Če opazovano celico pustite prazno, dobite njeno napoved. Dva seznama točk lahko odprete hkrati; povežeta se po imenih.",
  ],
  pin: ["Pin this model to compare", "Pripni model za primerjavo"],
  pinned: ["Pinned model: {equations}", "Pripeti model: {equations}"],
  unpin: ["Unpin", "Odpni"],
  swap: ["Swap the two models", "Zamenjaj modela"],
  addColumn: ["Add a column", "Dodaj stolpec"],
  line: [
    "A table of data, and an equation that holds for each row.",
    "Tabela podatkov in enačba, ki velja za vsako vrstico.",
  ],
} satisfies Texts;

export const FIT_STARTER_TITLES = {
  line: ["Straight line", "Premica"],
  polynomial: ["Polynomial", "Polinom"],
  exponential: ["Exponential", "Eksponentna krivulja"],
  circle: ["Circle", "Krožnica"],
  plane: ["Plane", "Ravnina"],
  similarity: ["Similarity transformation", "Podobnostna transformacija"],
  affine: ["Affine transformation", "Afina transformacija"],
  sevenParameters: ["Seven parameters in space", "Sedem parametrov v prostoru"],
} satisfies Texts;
