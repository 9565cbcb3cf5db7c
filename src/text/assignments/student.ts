import type { Texts } from "../message";

export const RECEIVED = {
  title: ["Homework and mock exams", "Domače naloge in poskusni izpiti"],
  lede: [
    "To start your homework, open the link or the file from your instructor. To continue work that you began on another device, open your hand-in file.",
    "Domačo nalogo začnete tako, da odprete povezavo ali datoteko, ki ste jo dobili od učitelja. Če ste začeli na drugi napravi, odprite datoteko za oddajo, ki ste jo shranili tam.",
  ],
  open: ["Open a file", "Odpri datoteko"],
  handedIn: ["hand-in file saved", "oddaja shranjena"],
  marked: ["marked", "ocenjeno"],
} satisfies Texts;

export const MOCK_EXAM = {
  title: ["Mock exam", "Poskusni izpit"],
  offer: ["Set yourself a mock exam", "Sestavite si poskusni izpit"],
  lede: [
    "You get randomly chosen exercises, with no hints and no feedback. When you finish, you see your points, your mistakes and the solutions.",
    "Dobite naključno izbrane naloge iz zbirke, brez namigov in sprotnega preverjanja. Ko zaključite, vidite točke, napake in rešitve.",
  ],
  chapters: ["Chapters", "Poglavja"],
  count: ["Exercises", "Število nalog"],
  level: ["Level", "Zahtevnost"],
  easy: ["easier", "lažje"],
  usual: ["medium", "srednje"],
  hard: ["exam problems", "izpitne naloge"],
  chooseChapter: ["Tick at least one chapter.", "Označite vsaj eno poglavje."],
  start: ["Start the mock exam", "Začni poskusni izpit"],
  named: ["Mock exam, {time}", "Poskusni izpit, {time}"],
} satisfies Texts;
