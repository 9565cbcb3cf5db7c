import type { Texts } from "../message";

export const TESTS = {
  global: [
    "The global test asks whether the residuals are as large as the stated precisions lead one to expect.",
    "Globalni test preveri, ali so popravki tolikšni, kot jih pričakujemo pri podanih natančnostih.",
  ],
  level: ["At $\\alpha$ = {alpha} we require {conditions}.", "Pri $\\alpha$ = {alpha} zahtevamo {conditions}."],
  passes: [
    "The ratio lies between the bounds: the residuals fit the stated precisions.",
    "Razmerje je med mejama: popravki se skladajo s podanimi natančnostmi.",
  ],
  tooLarge: [
    "The ratio is above the upper bound: there is a blunder, or the precisions are too optimistic.",
    "Razmerje je nad zgornjo mejo: med opazovanji je grobi pogrešek ali pa so natančnosti precenjene.",
  ],
  tooSmall: [
    "The ratio is below the lower bound: the observations agree better than their stated precisions suggest.",
    "Razmerje je pod spodnjo mejo: opazovanja se ujemajo bolje, kot napovedujejo podane natančnosti.",
  ],
  noApriori: [
    "No standard deviations are stated, so there is no a-priori variance, and neither the global test nor $w$ can be made.",
    "Standardni odkloni niso podani, zato ni variance a-priori, brez nje pa ni mogoče izvesti ne globalnega testa ne testa $w$.",
  ],
  noTau: [
    "With $r = 1$ every $|\\tau|$ equals 1, so the $\\tau$ test cannot be made.",
    "Pri $r = 1$ je vsak $|\\tau|$ enak 1, zato testa $\\tau$ ni mogoče izvesti.",
  ],
  each: [
    "Each residual is then measured against its own deviation. The redundancy number $r_i$ is the part of an observation’s error that shows in its residual.",
    "Nato vsak popravek primerjamo z njegovim odklonom. Število nadštevilnosti $r_i$ pove, kolikšen del pogreška opazovanja se pokaže v njegovem popravku.",
  ],
  unchecked: [
    "A dash marks a test that cannot be made: that observation has no redundancy, or all residuals are zero.",
    "Pomišljaj označuje test, ki ga ni mogoče izvesti: opazovanje nima nadštevilnosti ali pa so vsi popravki nič.",
  ],
  clean: ["No observation exceeds the critical value.", "Nobeno opazovanje ne presega kritične vrednosti."],
  cleanByW: [
    "No $w_i$ exceeds its critical value. A $\\tau_i$ does, but the precisions are stated, so $w$ decides.",
    "Noben $w_i$ ne presega kritične vrednosti. Kak $\\tau_i$ jo sicer presega, a natančnosti so podane, zato odloča $w$.",
  ],
  one: [
    "By {symbol}, only {worst} exceeds the critical value.",
    "Po statistiki {symbol} presega kritično vrednost le {worst}.",
  ],
  several: [
    "Beyond the critical value of {symbol}: {flagged}. One blunder spreads into its neighbours’ residuals and makes good observations fail too, so leave out only the worst, {worst}.",
    "Nad kritično vrednostjo statistike {symbol}: {flagged}. En sam grobi pogrešek se prenese v popravke sosednjih opazovanj, zato testa ne prestanejo niti nekatera dobra. Izločimo le najslabše, {worst}.",
  ],
  byChance: [
    "Beyond the critical value of $w$: {flagged}. The global test passes, and about $\\alpha n$ = {count} good observations fail by chance, so none need be left out.",
    "Nad kritično vrednostjo statistike $w$: {flagged}. Globalni test je uspešen, po naključju pa mejo preseže približno $\\alpha n$ = {count} dobrih opazovanj, zato ni treba izločiti nobenega.",
  ],
  tie: [
    "{worst} share the largest statistic, so the blunder cannot be located. That takes more observations.",
    "Največjo testno statistiko ima več opazovanj ({worst}), zato grobega pogreška ni mogoče locirati. Za to bi potrebovali dodatna opazovanja.",
  ],
  leftOut: ["Adjusted again without {names}.", "Izravnano znova brez {names}."],
  asUnknown: [
    "Adjusted again with {names} as an unknown in place of the measured value.",
    "Izravnano znova z neznanko namesto merjene vrednosti za {names}.",
  ],
  curve: [
    "The density of $\\chi^2_r / r$, with both bounds and the ratio $T$.",
    "Gostota porazdelitve $\\chi^2_r / r$ z obema mejama in razmerjem $T$.",
  ],
  bars: [
    "{symbol} of each observation, between the critical values.",
    "{symbol} za vsako opazovanje in obe kritični vrednosti.",
  ],
} satisfies Texts;
