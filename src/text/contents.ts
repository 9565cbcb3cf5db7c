import type { Texts } from "./message";

export const CONTENTS = {
  allCases: ["All seven examples on one page", "Vseh sedem primerov na eni strani"],
  ownPoints: ["Transform your own points", "Transformirajte svoje točke"],
  exercises: ["Exercises", "Naloge"],
  exercisesSummary: [
    "For every chapter, from first steps to exam problems, with new numbers each time.",
    "Za vsako poglavje, od prvih korakov do izpitnih nalog, vsakič z novimi podatki.",
  ],
  teaching: ["Do you teach this course?", "Poučujete ta predmet?"],
  toAssignments: ["Set and mark homework", "Sestavite in ocenite domačo nalogo"],
  errata: ["For instructors: misprints in the handouts", "Za učitelje: popravki gradiv"],
} satisfies Texts;
