import type { TableFault } from "../../core/faults/tables";
import type { Message } from "../message";

export const TABLE_FAULTS: Record<TableFault, Message> = {
  totalRow: [
    "“{name}” looks like a row of totals. Remove the row, or rename it.",
    "»{name}« je videti kot vrstica z vsoto. Vrstico odstranite ali preimenujte.",
  ],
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
};
