import type { Texts } from "./message";

export const MY_WORK = {
  lede: [
    "This page lists everything that you have begun in this browser. Select a line to go on where you stopped.",
    "Vse, kar ste začeli v tem brskalniku. Izberite vrstico in nadaljujte, kjer ste ostali.",
  ],
  examples: ["Examples and exercises", "Primeri in naloge"],
  noExamples: [
    "Nothing yet. Open an example from the contents, and choose Practice.",
    "Za zdaj še nič. V kazalu odprite primer in izberite zavihek Vaja.",
  ],
  problems: ["Your own problems", "Lastne naloge"],
  noProblems: ["You have no problems of your own yet.", "Lastnih nalog še nimate."],
  problem: ["The problem and its solution", "Naloga in njena rešitev"],
  changedData: ["Your numbers and choices", "Vaši podatki in izbire"],
  modelLevel: ["own model", "lastni model"],
  variant: ["variant {variant}", "različica {variant}"],
  fromLink: ["from a link", "iz povezave"],
  fromBackup: ["from a backup", "iz varnostne kopije"],
  moved: ["points moved", "premaknjene točke"],
  needsLink: ["Open its link again to go on.", "Za nadaljevanje znova odprite povezavo."],
} satisfies Texts;

export const BACKUP = {
  title: ["Keep a backup", "Varnostna kopija"],
  intro: [
    "Save your work to a file from time to time, because it is kept only in this browser. You can merge that file here or on another device; nothing that is already there is overwritten.",
    "Svoje delo občasno shranite v datoteko, saj je shranjeno le v tem brskalniku. Datoteko lahko uvozite tukaj ali na drugi napravi; pri tem se nič obstoječega ne prepiše.",
  ],
  save: ["Save all work to a file", "Shrani vse delo v datoteko"],
  merge: ["Merge a saved file", "Uvozi shranjeno datoteko"],
  persisted: [
    "This browser has agreed to keep the work even if storage space is low.",
    "Ta brskalnik bo delo ohranil, tudi če mu zmanjka prostora.",
  ],
  notPersisted: [
    "This browser was asked to keep the work, but may still delete it if storage space is low.",
    "Ta brskalnik ni zagotovil, da bo delo ohranil; če mu zmanjka prostora, ga lahko izbriše.",
  ],
  safari: [
    "Safari clears the saved work after a week without a visit to the workbook.",
    "Safari shranjeno delo izbriše, če zvezka en teden ne odprete.",
  ],
  frame: [
    "If the workbook is shown inside a page of a learning platform, your work may not be kept. Open the workbook in a tab of its own.",
    "Če je zvezek prikazan znotraj strani spletne učilnice, se delo morda ne ohrani. Zvezek zato odprite v samostojnem zavihku.",
  ],
  added: ["The file was merged into your work.", "Datoteka je uvožena v vaše delo."],
  nothingNew: ["Everything in that file is already here.", "Vse iz te datoteke je že tukaj."],
  copied: [
    "Where the work in the file differs from the work in this browser, both versions are kept. Copies marked “from a backup”: {count}.",
    "Kjer se datoteka in ta brskalnik razlikujeta, sta ohranjeni obe različici. Število kopij z oznako »iz varnostne kopije«: {count}.",
  ],
  unread: [
    "Records that could not be read, and were set aside unchanged in this browser’s storage: {count}.",
    "Število zapisov, ki jih ni bilo mogoče prebrati: {count}. Ohranili smo jih v shrambi brskalnika, brez sprememb.",
  ],
  notABackup: [
    "{name} is not a file saved from “My work”, or it is damaged. Nothing was changed. To open a single problem, use the page “Your own problem”.",
    "Datoteka {name} ni varnostna kopija, shranjena na strani Moje delo, ali pa je poškodovana. Nič se ni spremenilo. Posamezno nalogo odprete na strani Lastna naloga.",
  ],
  newer: [
    "{name} was saved by a newer release. Reload the page and try again. Nothing was changed.",
    "Datoteka {name} je bila shranjena z novejšo izdajo zvezka. Znova naložite stran in poskusite še enkrat. Nič se ni spremenilo.",
  ],
} satisfies Texts;
