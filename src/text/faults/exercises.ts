import type { ExerciseFault } from "../../core/faults/exercises";
import type { Message } from "../message";

export const EXERCISE_FAULTS: Record<ExerciseFault, Message> = {
  noSuchValue: [
    "“{name}” is not one of the problem’s data. Put the name of a constant or an observation between the double braces, or add .sigma to it for its precision.",
    "»{name}« ni med podatki naloge. Med dvojne zavite oklepaje vpišite ime konstante ali opazovanja; za natančnost imenu dodajte .sigma.",
  ],
  texNotAllowed: [
    "“{text}” cannot be used in a formula of the text. Only the usual mathematical commands are accepted, and no macros.",
    "»{text}« v formuli besedila ni dovoljen. Uporabite lahko običajne matematične ukaze, makrov pa ne.",
  ],
  texUnbalanced: [
    "The braces or the begin and end of this formula do not match: {text}",
    "Zaviti oklepaji ali začetek in konec okolja se v tej formuli ne ujemajo: {text}",
  ],
  texUnclosed: [
    "This dollar sign opens a formula that is never closed. Close it with another, or put a backslash before it to print it.",
    "Ta znak za dolar odpira formulo, ki ni zaprta. Zaprite jo z drugim ali pa predenj postavite poševnico nazaj, da se izpiše.",
  ],
  texInvalid: ["This formula cannot be typeset: {text}", "Te formule ni mogoče izpisati: {text}"],
  noSuchQuantity: [
    "The part asks for “{name}”, but this problem’s sheet has no blank for it.",
    "Del naloge sprašuje po »{name}«, vendar na listu te naloge ni takega polja.",
  ],
  nothingAsked: [
    "The part asks for nothing. Choose at least one quantity or formula.",
    "Ta del naloge ne sprašuje po ničemer. Izberite vsaj eno količino ali formulo.",
  ],
  sameMethod: ["The second method must differ from the first.", "Druga metoda se mora razlikovati od prve."],
  noSuchFigurePoint: ["The figure has no point named “{name}”.", "Na skici ni točke z imenom »{name}«."],
  notAPicture: ["The picture must be a PNG or JPEG image.", "Slika mora biti v obliki PNG ali JPEG."],
  rangeOrFormula: ["Give either both ends of a range or a formula.", "Vpišite obe meji razpona ali pa formulo."],
  emptyRange: [
    "The range ends below its start. Swap the two values.",
    "Zgornja meja razpona je manjša od spodnje. Vrednosti zamenjajte.",
  ],
  notDrawable: [
    "“{name}” is computed from the data, so it cannot be drawn. Give a range to a constant, an observation or an unknown.",
    "»{name}« se izračuna iz podatkov, zato ga ni mogoče žrebati. Razpon določite konstanti, opazovanju ali neznanki.",
  ],
  noChoices: ["Give at least one precision to choose from.", "Vpišite vsaj eno natančnost, med katerimi se izbira."],
  noPrecisionToDraw: [
    "“{name}” has no precision of its own in this problem, so none can be chosen for it.",
    "»{name}« v tej nalogi nima svoje natančnosti, zato je ni mogoče izbirati.",
  ],
  notAnObservationToSpoil: [
    "“{name}” is not an observation with a known standard deviation, so it cannot get a blunder.",
    "»{name}« ni opazovanje z znanim standardnim odklonom, zato mu ni mogoče dodati grobega pogreška.",
  ],
  impossibleFigure: [
    "No figure has the drawn values: equation {number} cannot be met. Narrow the ranges, or give ranges to fewer values, so that the others can follow from them.",
    "Izžrebanim vrednostim ne ustreza noben lik: enačbe {number} ni mogoče izpolniti. Zožite razpone ali jih določite manj količinam, da se druge lahko izračunajo iz njih.",
  ],
  tooLargeToDraw: [
    "Ranges can be used with at most {limit} observations.",
    "Razpone lahko uporabite pri največ {limit} opazovanjih.",
  ],
  noSuchExercise: [
    "There is no exercise and no file of this name. “izravnava exercises” lists the exercises.",
    "Naloge ali datoteke s tem imenom ni. Naloge izpiše ukaz »izravnava exercises«.",
  ],
};
