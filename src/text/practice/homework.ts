import type { Texts } from "../message";

export const HOMEWORK = {
  title: ["Check my homework", "Preveri mojo domačo nalogo"],
  intro: [
    "Already solved it? Enter your final answers. If one is wrong, a few questions will find the step.",
    "Ste nalogo že rešili? Vnesite končne rezultate. Če je kateri napačen, z nekaj vprašanji poiščemo korak z napako.",
  ],
  entry: ["Homework: {name}", "Domača naloga: {name}"],
  allRight: ["All your final answers are right.", "Vsi vaši končni rezultati so pravilni."],
  ask: ["What did you get in step {number} ({title})?", "Kaj ste dobili v {number}. koraku ({title})?"],
  found: ["Your work first goes wrong in step {number} ({title}).", "Prva napaka je v {number}. koraku ({title})."],
  printout: ["Or paste a MATLAB, Octave or NumPy printout", "Lahko pa prilepite izpis (MATLAB, Octave, NumPy)"],
  pair: ["{name} → {symbol}", "{name} → {symbol}"],
  filled: ["Filled in: {pairs}.", "Izpolnjeno: {pairs}."],
  noneFilled: [
    "No matrix of this exercise was found. Print each with its name, as in “N = …”.",
    "Nobene matrike iz te vaje nismo našli. Vsako izpišite z imenom, na primer »N = …«.",
  ],
  skipped: [
    "No blanks have the name and the size of: {names}.",
    "Ni polj, ki bi se po imenu in velikosti ujemala s tem: {names}.",
  ],
} satisfies Texts;
