import type { Texts } from "../message";

export const TESTS = {
  global: [
    "For the global test, divide the a-posteriori reference variance by the a-priori one. This ratio, $T$, shows whether the residuals agree with the given precisions.",
    "Pri globalnem testu referenčno varianco a-posteriori delimo z varianco a-priori. To razmerje, $T$, pokaže, ali se popravki skladajo s podanimi natančnostmi.",
  ],
  level: [
    "At the significance level $\\alpha$ = {alpha}, the test passes if {conditions}.",
    "Pri stopnji značilnosti $\\alpha$ = {alpha} je test uspešen, če velja {conditions}.",
  ],
  levelOfBoth: [
    "The statistic $w_i$ is computed with $\\sigma_0$, and $\\tau_i$ with $\\hat\\sigma_0$. At the significance level $\\alpha$ = {alpha}, the $w$ test passes if {w}, and the $\\tau$ test passes if {tau}.",
    "Statistiko $w_i$ izračunamo s $\\sigma_0$, statistiko $\\tau_i$ pa s $\\hat\\sigma_0$. Pri stopnji značilnosti $\\alpha$ = {alpha} je test $w$ uspešen, če velja {w}, test $\\tau$ pa, če velja {tau}.",
  ],
  passes: [
    "The ratio lies between the bounds: the residuals agree with the given precisions.",
    "Razmerje je med mejama: popravki se skladajo s podanimi natančnostmi.",
  ],
  tooLarge: [
    "The ratio is above the upper bound: there may be a blunder, or the given standard deviations may be too small.",
    "Razmerje je nad zgornjo mejo: med opazovanji je morda grobi pogrešek ali pa so podani standardni odkloni premajhni.",
  ],
  tooSmall: [
    "The ratio is below the lower bound: the residuals are smaller than the given standard deviations predict.",
    "Razmerje je pod spodnjo mejo: popravki so manjši, kot bi pričakovali pri podanih standardnih odklonih.",
  ],
  noApriori: [
    "The global test and the $w$ test need an a-priori variance. No standard deviations are given, so skip both. The $\\tau$ test does not need this variance, because it uses the a-posteriori one.",
    "Za globalni test in test $w$ potrebujemo varianco a-priori. Standardni odkloni niso podani, zato oba testa izpustimo. Test $\\tau$ te variance ne potrebuje, saj uporablja varianco a-posteriori.",
  ],
  noTau: [
    "With $r = 1$ the $\\tau$ test cannot be made, because every $|\\tau|$ would equal 1.",
    "Pri $r = 1$ testa $\\tau$ ni mogoče izvesti, ker bi bil vsak $|\\tau|$ enak 1.",
  ],
  each: [
    "To look for blunders, divide each residual by **the standard deviation of that residual**. The quotient is the observation’s test statistic. The redundancy number $r_i$ is the fraction of an observation’s error that appears in its residual.",
    "Grobe pogreške iščemo tako, da vsak popravek delimo s **standardnim odklonom tega popravka**. Količnik je testna statistika opazovanja. Število nadštevilnosti $r_i$ pove, kolikšen delež pogreška opazovanja se pokaže v njegovem popravku.",
  ],
  unchecked: [
    "A dash marks a test that cannot be made: that observation has no redundancy, or all residuals are zero.",
    "Pomišljaj označuje test, ki ga ni mogoče izvesti: opazovanje nima nadštevilnosti ali pa so vsi popravki nič.",
  ],
  clean: ["No test statistic exceeds the critical value.", "Nobena testna statistika ne presega kritične vrednosti."],
  cleanByW: [
    "All observations pass the $w$ test, although at least one $\\tau_i$ exceeds its critical value. The precisions are given, so rely on the $w$ test.",
    "Noben $w_i$ ne presega kritične vrednosti, vsaj en $\\tau_i$ pa jo presega. Ker so natančnosti podane, odločamo po $w$.",
  ],
  one: [
    "In the {symbol} test, only {worst} exceeds the critical value.",
    "Pri testu {symbol} presega kritično vrednost le {worst}.",
  ],
  several: [
    "These observations fail the {symbol} test: {flagged}. **Leave out only the worst**, {worst}, and adjust again. One blunder also enlarges other residuals, so good observations can fail too.",
    "Testa {symbol} ne prestanejo: {flagged}. **Izločimo le najslabše opazovanje**, {worst}, in izravnamo znova. En grobi pogrešek poveča tudi druge popravke, zato lahko kritično vrednost presežejo tudi dobra opazovanja.",
  ],
  tooEarly: [
    "These observations fail the test: {flagged}. **Iterate to convergence before you leave one out.** Until then, good observations can fail because of the linearisation.",
    "Testa ne prestanejo: {flagged}. **Preden katero opazovanje izločimo, iteriramo do konvergence.** Do takrat lahko zaradi linearizacije kritično vrednost presežejo tudi dobra opazovanja.",
  ],
  byChance: [
    "Above the critical value of $w$: {flagged}. The global test passes, and about $\\alpha n$ = {count} good observations are expected to fail by chance, so keep them all.",
    "Nad kritično vrednostjo statistike $w$: {flagged}. Globalni test je uspešen, po naključju pa mejo preseže približno $\\alpha n$ = {count} dobrih opazovanj, zato obdržimo vsa.",
  ],
  tie: [
    "The observations {worst} fail the {symbol} test. Their test statistics have the same absolute value, which is the largest of all. If one of them has a blunder, you need more observations to find out which one.",
    "Testa {symbol} ne prestanejo: {worst}. Testne statistike teh opazovanj so po absolutni vrednosti enake in večje od vseh drugih. Če je v enem od teh opazovanj grobi pogrešek, brez dodatnih opazovanj ne moremo ugotoviti, v katerem.",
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
    "{symbol} of each observation, and the two critical values.",
    "{symbol} za vsako opazovanje in obe kritični vrednosti.",
  ],
} satisfies Texts;
