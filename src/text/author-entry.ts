import type { Texts } from "./message";

/** What the editor says of an exercise outside the page where it is written. */
export const AUTHOR_ENTRY = {
  start: ["Make it an exercise for students", "Pripravi kot nalogo za študente"],
  open: ["Edit the statement, figure and parts", "Uredi besedilo, skico in dele"],
  setAside: ["Some of the exercise is not shown, because of a fault.", "Del naloge zaradi napake ni prikazan."],
  newPoint: ["new", "nova"],
  fixedPoint: ["given", "dana"],
  hiddenPoint: ["hidden", "skrita"],
  style: ["drawn as", "prikaz"],
  usualLine: ["solid", "polna"],
  knownLine: ["not measured", "nemerjena"],
  guideLine: ["dashed", "črtkana"],
  label: ["label", "oznaka"],
  arrow: ["arrow", "puščica"],
  side: ["label on", "oznaka na"],
  anySide: ["any side", "poljubni"],
  left: ["left", "levi"],
  right: ["right", "desni"],
  labelAt: ["label’s place along the line, in %", "mesto oznake vzdolž črte, v %"],
  arc: ["arc", "lok"],
  vertex: ["at", "vrh"],
  centre: ["centre", "središče"],
  east: ["y (east)", "y (vzhod)"],
  north: ["x (north)", "x (sever)"],
  orFormula: ["or a formula", "ali formula"],
} satisfies Texts;
