import type { Texts } from "../message";

export const ON_TESTS = {
  lede: [
    "A blunder is a mistake such as a misread number. An adjustment gives results even if an observation has a blunder, but the results are then wrong. So we test the residuals after every adjustment. The global test shows whether something is wrong, and the $w$ test shows which observation is suspect.",
    "Grobi pogrešek je napaka, kot je na primer narobe odčitano število. Če ima katero od opazovanj grobi pogrešek, z izravnavo vseeno dobimo rezultate, vendar so napačni. Zato po vsaki izravnavi testiramo popravke. Globalni test pokaže, ali je kaj narobe, test $w$ pa, katero opazovanje je sumljivo.",
  ],
  caption: [
    "The test statistic $w$ for six measurements of one distance. A measurement fails the test if its bar extends beyond the shaded band. Without blunders, $w$ follows the normal curve on the right, and falls outside the band with the probability $\\alpha$.",
    "Testna statistika $w$ za šest meritev iste dolžine. Meritev testa ne prestane, če njen stolpec seže iz osenčenega pasu. Če grobih pogreškov ni, je statistika $w$ porazdeljena po normalni krivulji na desni in pade iz pasu z verjetnostjo $\\alpha$.",
  ],
  blunder: ["Blunder in $d_3$", "Grobi pogrešek v $d_3$"],
  level: ["Significance level $\\alpha$", "Stopnja značilnosti $\\alpha$"],

  story: [
    "A distance was measured six times, with $\\sigma$ = 2 mm. The first slider adds a blunder to $d_3$. Take $\\sigma_0 = \\sigma$, so that all weights are 1. The adjusted distance is the mean, {mean}, and each residual is the mean minus the measurement.",
    "Dolžino smo izmerili šestkrat, s $\\sigma$ = 2 mm. S prvim drsnikom lahko dodate grobi pogrešek meritvi $d_3$. Vzamemo $\\sigma_0 = \\sigma$, tako da so vse uteži enake 1. Izravnana dolžina je sredina, {mean}, vsak popravek pa je sredina minus meritev.",
  ],
  global: [
    "For the global test, estimate the reference variance from the residuals. There are $r = 6 - 1 = 5$ redundant observations. Divide the estimate by $\\sigma_0^2$. If the residuals agree with the given $\\sigma$, this ratio $T$ is close to 1.",
    "Za globalni test iz popravkov ocenimo referenčno varianco. Nadštevilnih opazovanj je $r = 6 - 1 = 5$. Ocenjeno varianco delimo s $\\sigma_0^2$ in dobimo razmerje $T$. Če se popravki skladajo s podanim $\\sigma$, je $T$ blizu 1.",
  ],
  bounds: [
    "Choose the significance level $\\alpha$: the probability that a test fails although nothing is wrong. For $\\alpha$ = {level} and $r = 5$, look up the values of the $\\chi^2$ distribution at the probabilities $\\alpha/2$ and $1 - \\alpha/2$. Divide them by $r$ to get the bounds {lower} and {upper}.",
    "Izberemo stopnjo značilnosti $\\alpha$. To je verjetnost, da test javi napako, čeprav je vse v redu. Za $\\alpha$ = {level} in $r = 5$ iz preglednice porazdelitve $\\chi^2$ odčitamo vrednosti pri verjetnostih $\\alpha/2$ in $1 - \\alpha/2$. Delimo ju z $r$ in dobimo meji {lower} in {upper}.",
  ],
  each: [
    "Now check each measurement with the $w$ test. Divide the measurement’s residual by **the standard deviation of that residual** to get the test statistic $w_i$, also called the standardised residual. Here every residual has the cofactor $q_{vv} = 1 - 1/6$. For $d_3$:",
    "Nato testiramo vsako meritev posebej. Njen popravek delimo s **standardnim odklonom tega popravka** in dobimo testno statistiko $w_i$, ki ji pravimo tudi standardizirani popravek. Vsi popravki imajo tu kofaktor $q_{vv} = 1 - 1/6$. Za $d_3$ dobimo:",
  ],
  critical: [
    "Compare each $|w_i|$ with the critical value from the normal distribution, here {limit}.",
    "Vsak $|w_i|$ primerjamo s kritično vrednostjo iz normalne porazdelitve, ki je tu {limit}.",
  ],
  failed: ["The test fails for {names}.", "Presežena je pri {names}."],

  why: ["Why we do not simply take the largest residual", "Zakaj ne vzamemo kar največjega popravka"],
  share: [
    "A blunder $\\nabla_i$ appears only partly in the residual of its own observation. The fraction that appears is the redundancy number $r_i$. The blunder also changes the other residuals.",
    "Grobi pogrešek $\\nabla_i$ se v popravku svojega opazovanja pokaže le deloma. Deležu, ki se pokaže, pravimo število nadštevilnosti $r_i$. Grobi pogrešek spremeni tudi druge popravke.",
  ],
  standardise: [
    "If $r_i$ is small, even a large blunder gives a small residual. The standard deviation of that residual is then small too. So we divide each residual by its standard deviation, and compare these quotients $w_i$. Without blunders, each $w_i$ has the standard normal distribution.",
    "Če je $r_i$ majhen, je popravek majhen tudi pri velikem grobem pogrešku. Tedaj je majhen tudi standardni odklon tega popravka. Zato vsak popravek delimo z njegovim standardnim odklonom in primerjamo dobljene količnike $w_i$. Če grobih pogreškov ni, je vsak $w_i$ porazdeljen standardno normalno.",
  ],
  then: ["What to do when a test fails", "Kaj storimo, če test ni uspešen"],
  causes: [
    "If $T$ is too large, there may be a blunder or a wrong equation, or the given standard deviations may be too small. If $T$ is too small, the given standard deviations are probably too large.",
    "Če je $T$ prevelik, je vzrok lahko grobi pogrešek, napačna enačba ali premajhni podani standardni odkloni. Če je $T$ premajhen, so podani standardni odkloni verjetno preveliki.",
  ],
  repair: [
    "**Leave out only the observation with the largest $|w|$**, because one blunder can make good observations fail too. Adjust and test again. Then look for the mistake in the field book, or repeat that measurement.",
    "**Izločimo le opazovanje z največjim $|w|$**, saj lahko en sam grobi pogrešek povzroči, da kritično vrednost presežejo tudi dobra opazovanja. Znova izravnamo in testiramo. Nato napako poiščemo v terenskem zapisniku ali pa meritev ponovimo.",
  ],

  askSmall: [
    "The measurement $d_3$ has a blunder of 3 mm, which is $1.5\\,\\sigma$. Does the $w$ test detect it at $\\alpha$ = 5\u00a0%?",
    "Meritev $d_3$ ima grobi pogrešek 3 mm, torej $1{,}5\\,\\sigma$. Ali ga test $w$ pri $\\alpha$ = 5\u00a0% odkrije?",
  ],
  caught: ["Yes", "Da"],
  missed: ["No", "Ne"],
  whySmall: [
    "The statistic is $w_3$ = {statistic}, and its absolute value is below the critical value {limit}. A small blunder cannot be distinguished from a random error.",
    "Statistika je $w_3$ = {statistic} in je po absolutni vrednosti manjša od kritične vrednosti {limit}. Majhnega grobega pogreška ne moremo ločiti od slučajnega.",
  ],
  askLarge: [
    "The blunder grows to 12 mm. Which measurements fail the test?",
    "Grobi pogrešek se poveča na 12 mm. Katere meritve testa ne prestanejo?",
  ],
  onlyThird: ["Only $d_3$", "Le $d_3$"],
  othersToo: ["$d_3$ and a good one", "$d_3$ in ena od dobrih meritev"],
  whyLarge: [
    "The blunder shifts the mean, which changes all the residuals. The good measurement $d_2$ reaches $w_2$ = {statistic} and fails too. This is why we leave out only the worst measurement.",
    "Grobi pogrešek premakne sredino, zato se spremenijo vsi popravki. Dobra meritev $d_2$ doseže $w_2$ = {statistic} in testa prav tako ne prestane. Zato izločimo le najslabšo meritev.",
  ],
  askLevel: [
    "There is no blunder, and you raise $\\alpha$ from 5\u00a0% to 15\u00a0%. What happens?",
    "Grobega pogreška ni, $\\alpha$ pa povečamo s 5\u00a0% na 15\u00a0%. Kaj se zgodi?",
  ],
  wider: ["The critical value grows", "Kritična vrednost se poveča"],
  falseAlarm: ["A good measurement fails", "Dobra meritev ne prestane testa"],
  whyLevel: [
    "The critical value falls to {limit}. The measurement $d_5$ now fails, although it has only a random error.",
    "Kritična vrednost pade na {limit}. Meritev $d_5$ zdaj testa ne prestane, čeprav ima le slučajni pogrešek.",
  ],
} satisfies Texts;
