import type { OfferReason } from "../core/learning/next";
import type { SkillOutcome } from "../core/learning/skill-record";
import type { Skill } from "../core/learning/skills";
import { type Message, type Phrase, phrase, type Texts } from "./message";

export const SKILL_NAMES: Record<Skill, Message> = {
  counting: ["Counting", "Štetje"],
  units: ["Units", "Enote"],
  weights: ["Weights", "Uteži"],
  equations: ["Equations", "Enačbe"],
  derivatives: ["Derivatives", "Odvodi"],
  normalEquations: ["Normal equations", "Normalne enačbe"],
  precisions: ["Precisions", "Natančnosti"],
  ellipses: ["Ellipses", "Elipse pogreškov"],
  tests: ["Tests", "Testi"],
};

export const NEXT = {
  title: ["Practise next", "Naslednja vaja"],
  freshNumbers: ["with new numbers", "z novimi podatki"],
  first: ["Begin here: this is the first exercise of the course.", "Začnite tukaj: to je prva naloga v zbirki."],
  onward: [
    "Your record shows nothing to repeat, so go on with the easiest kind of exercise that you have not yet solved unaided.",
    "Vaš pregled kaže, da vam ni treba ničesar ponoviti, zato nadaljujte z najlažjo vrsto naloge, ki je še niste rešili brez pomoči.",
  ],
  notYetUnaided: [
    "You have worked on this exercise, but have not yet solved it unaided. Try it again with other numbers.",
    "To nalogo ste že reševali, vendar je še niste rešili brez pomoči. Poskusite znova z drugimi podatki.",
  ],
  revision: [
    "You have solved the hardest level of every chapter unaided. For revision, here is the exercise that you have practised least.",
    "V vsakem poglavju ste najtežjo stopnjo rešili brez pomoči. Za ponovitev je tu naloga, ki ste jo reševali najmanjkrat.",
  ],
  weakOnce: [
    "Practise this skill: **{skill}**. You made a mistake or revealed an answer in the last exercise that needed it.",
    "Vadite to spretnost: **{skill}**. V zadnji nalogi, ki jo je zahtevala, ste se zmotili ali razkrili odgovor.",
  ],
  weakOften: [
    "Practise this skill: **{skill}**. You made a mistake or revealed an answer in {misses} of the last {count} exercises that needed it.",
    "Vadite to spretnost: **{skill}**. V {misses} od zadnjih {count} nalog, ki so jo zahtevale, ste se zmotili ali razkrili odgovor.",
  ],
} satisfies Texts;

export function describeReason(reason: OfferReason): Phrase {
  if (reason.code !== "weakSkill") return phrase(NEXT[reason.code]);
  const { skill, misses, count } = reason;
  return phrase(misses > 1 ? NEXT.weakOften : NEXT.weakOnce, { skill: phrase(SKILL_NAMES[skill]), misses, count });
}

export const SKILL_OUTCOMES: Record<SkillOutcome, Message> = {
  right: ["Right at the first try", "Pravilno v prvem poskusu"],
  mistake: ["With a mistake", "Z napako"],
  revealed: ["Revealed", "Razkrito"],
};

export const SKILL_RECORD = {
  title: ["Your record by skill", "Pregled po spretnostih"],
  skill: ["Skill", "Spretnost"],
  caption: ["The numbers count exercises, not blanks.", "Štejemo naloge, ne posameznih polj."],
  empty: [
    "Nothing is counted yet. The record fills in as you work exercises in Practice.",
    "Za zdaj ni še ničesar. Pregled se izpolnjuje, ko rešujete naloge v zavihku Vaja.",
  ],
  needsPractice: ["needs practice", "potrebujete več vaje"],
  how: ["How it is counted", "Kako štejemo"],
} satisfies Texts;

export const HOW_COUNTED = {
  once: [
    "An exercise that needs several skills is counted once under each of those skills. Each variant counts as a separate exercise. Only your first try at a blank can count as right. Clearing the answers or changing the data does not give you a new first try.",
    "Naloga šteje enkrat za vsako spretnost, ki jo zahteva, vsaka različica pa je nova naloga. Polje šteje kot pravilno le, če ga pravilno izpolnite v prvem poskusu. Če odgovore počistite ali spremenite podatke, novega prvega poskusa ne dobite.",
  ],
  right: [
    "An exercise counts as right for a skill when you have filled in all of that skill’s required blanks, each correctly at the first try. A hint affects your record only if it shows the answer or the whole formula.",
    "Naloga pri posamezni spretnosti šteje kot pravilna, ko izpolnite vsa obvezna polja te spretnosti, vsako pravilno v prvem poskusu. Namig vpliva na pregled le, če pokaže odgovor ali celotno formulo.",
  ],
  cause: [
    "The cause of a mistake decides which skill it counts against. For example, not converting to radians always counts against the skill “Units”. If the cause is not known, the mistake counts against the skill that the blank tests. An entry counts as neither right nor wrong if it only follows from an earlier mistake, is mistyped, or has too few digits.",
    "Od vzroka napake je odvisno, pri kateri spretnosti jo štejemo. Če na primer kota ne pretvorite v radiane, napaka vedno šteje pri spretnosti Enote. Če vzrok ni znan, šteje pri spretnosti tega polja. Vnos ne šteje ne kot pravilen ne kot napačen, če se od rešitve razlikuje samo zaradi prejšnje napake, če ste se zatipkali ali če ima premalo števk.",
  ],
  solution: [
    "After you have opened an exercise’s Solution, right entries in that variant no longer count. Assignments never count. Nor do answers that were saved before the workbook began to keep this record.",
    "Ko odprete rešitev naloge, pravilni vnosi v tej različici ne štejejo več. Naloge za oddajo ne štejejo nikoli. Prav tako ne štejejo odgovori, shranjeni pred uvedbo tega pregleda.",
  ],
  weak: [
    "A skill needs practice if you made a mistake or revealed an answer in the last exercise that needed this skill, or in two of the last three such exercises.",
    "Spretnost morate še vaditi, če ste se zmotili ali razkrili odgovor v zadnji nalogi, ki je to spretnost zahtevala, ali v dveh od zadnjih treh takih nalog.",
  ],
  kept: [
    "The record is kept in this browser and in your backup file, and nowhere else.",
    "Pregled je shranjen le v tem brskalniku in v vaši varnostni kopiji.",
  ],
} satisfies Texts;
