import type { Texts } from "../message";

export const INTERVALS = {
  title: ["Confidence intervals", "Intervali zaupanja"],
  meaning: [
    "One standard deviation each way covers the true value only about two times in three. An interval that covers it in {level}\u00a0% of repeated surveys reaches $k_\\alpha$ deviations each way.",
    "En standardni odklon na vsako stran zajame pravo vrednost le v približno dveh primerih od treh. Interval, ki jo zajame v {level}\u00a0% ponovljenih izmer, sega $k_\\alpha$ odklonov na vsako stran.",
  ],
  normal: [
    "The variance is taken as known, so the factor comes from the normal distribution.",
    "Varianco štejemo za znano, zato faktor vzamemo iz normalne porazdelitve.",
  ],
  student: [
    "The variance is only estimated, with $r$ degrees of freedom, so the factor comes from Student’s wider distribution.",
    "Varianca je le ocenjena, in to z $r$ prostostnimi stopnjami, zato faktor vzamemo iz širše Studentove porazdelitve.",
  ],
} satisfies Texts;
