import type { FitFault } from "../../core/faults/fits";
import type { Message } from "../message";

export const FIT_FAULTS: Record<FitFault, Message> = {
  noObservedColumn: ["Mark at least one column as observed.", "Vsaj en stolpec označite kot opazovan."],
  noDataRows: ["Type or paste the rows of the table.", "Vpišite ali prilepite vrstice tabele."],
  tooFewRows: [
    "There are too few measured rows to find {u} {u|unknown|unknowns}. Add at least {count} more, or use a model with fewer unknowns.",
    "Vrstic z meritvami je premalo, da bi določili {u} {u|neznanko|neznanki|neznanke|neznank}. Dodajte vsaj še {count} ali pa uporabite model z manj neznankami.",
  ],
  tooManyCells: [
    "This row has more cells ({count}) than the table has columns ({columns}).",
    "Ta vrstica ima več celic ({count}), kot ima tabela stolpcev ({columns}).",
  ],
  limitDataRows: ["A table can have at most {limit} rows.", "Tabela ima lahko največ {limit} vrstic."],
  limitColumns: ["A table can have at most {limit} columns.", "Tabela ima lahko največ {limit} stolpcev."],
  exactCellEmpty: [
    "Fill in {column}. An exact column needs a value in every row.",
    "Vpišite {column}. Stolpec s točnimi vrednostmi mora biti izpolnjen v vsaki vrstici.",
  ],
  observedCellEmpty: [
    "Fill in {column}, or remove the row. An empty cell is predicted only in the parametric method.",
    "Vpišite {column} ali odstranite vrstico. Vrednost prazne celice napovemo le pri posredni izravnavi.",
  ],
  sigmaCellEmpty: [
    "Fill in the standard deviation of {column} in this row.",
    "Vpišite standardni odklon za {column} v tej vrstici.",
  ],
  sigmaOfWhat: [
    "Name the observed column that these standard deviations belong to: {names}.",
    "Navedite opazovani stolpec, ki mu ti standardni odkloni pripadajo: {names}.",
  ],
  sigmaColumnTwice: [
    "{column} already has a column of standard deviations.",
    "{column} že ima stolpec standardnih odklonov.",
  ],
  sigmaNotObserved: [
    "Only an observed column has a standard deviation. Remove it, or mark the column as observed.",
    "Standardni odklon ima le opazovani stolpec. Odstranite ga ali pa stolpec označite kot opazovan.",
  ],
  columnWithoutEquation: [
    "Write the equation for the observed column {column}, in the form {column} = …",
    "Zapišite enačbo za opazovani stolpec {column} v obliki {column} = …",
  ],
  cannotPredict: [
    "To predict the empty cells of {column}, write this equation as {column} = …, with no observed column on the right.",
    "Za napoved praznih celic stolpca {column} zapišite to enačbo kot {column} = …, brez opazovanih stolpcev na desni.",
  ],
  tablesDoNotCombine: [
    "These tables have neither the same columns nor names in common. Mark the column of names in each, or leave one table out.",
    "Te tabele nimajo niti enakih stolpcev niti skupnih imen. V vsaki označite stolpec z imeni ali pa eno tabelo izpustite.",
  ],
  columnInConstraint: [
    "A constraint holds among the unknowns alone, so it cannot use {column}, which changes from row to row.",
    "Vez velja le med neznankami, zato v njej ne more nastopati {column}, ki se spreminja po vrsticah.",
  ],
};
