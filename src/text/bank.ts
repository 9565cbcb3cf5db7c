import type { Texts } from "./message";

export const BANK_PAGE = {
  title: ["Exercises", "Naloge"],
  intro: [
    "Each chapter begins with exercises for a pocket calculator and ends with an exam-style problem. Every exercise has a worked solution, and **New numbers** gives you other data as often as you like.",
    "Vsako poglavje se začne z nalogami za žepno računalo in konča z nalogo, kakršna je na izpitu. Vsaka naloga ima rešitev po korakih, z gumbom **Novi podatki** pa dobite druge podatke, kolikorkrat želite.",
  ],
  all: ["All exercises", "Vse naloge"],
  more: ["More exercises →", "Več nalog →"],
  notFound: ["There is no exercise “{id}”.", "Naloge »{id}« ni."],
  level1: ["First steps", "Prvi koraki"],
  level2: ["Homework", "Domača naloga"],
  level3: ["Exam problem", "Izpitna naloga"],
  blanks: ["{count} {count|blank|blanks}", "{count} {count|polje|polji|polja|polj}"],
  twoMethods: ["choice of two adjustment methods", "na izbiro dve metodi izravnave"],
  drills: ["Drills: count and write the equations", "Urjenje: preštejte in zapišite enačbe"],
  drill: ["A new figure each time", "Vsakič nova skica"],
  complete: ["✓ Solved", "✓ Rešeno"],
  begun: ["Begun", "Začeto"],
  writeOwn: [
    "Instructors can change any exercise with **Edit a copy**, or write their own in the editor.",
    "Učitelji lahko vsako nalogo spremenijo z gumbom **Uredi kopijo** ali pa v urejevalniku napišejo svojo.",
  ],
} satisfies Texts;
