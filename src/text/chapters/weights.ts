import type { Texts } from "../message";

export const ON_WEIGHTS = {
  lede: [
    "A distance is measured twice, once with a good instrument and once with a poor one. The readings differ. Their plain mean would trust both alike, and throwing the poor one away would waste it. A weight says how much each should count.",
    "Dolžino izmerimo dvakrat, enkrat z dobrim in enkrat s slabim instrumentom. Odčitka se razlikujeta. Aritmetična sredina bi obema zaupala enako, če slabšega zavržemo, pa smo drugič merili zaman. Utež pove, koliko naj vsak šteje.",
  ],
  caption: [
    "Two readings, each with the bell curve of its errors, and the narrower curve of their weighted mean. Below, the weights balance at the mean.",
    "Dve meritvi, vsaka s krivuljo svojih pogreškov, in ožja krivulja njune utežene sredine. Spodaj sta uteži v ravnotežju pri sredini.",
  ],
  first: ["$\\sigma_1$, of the first reading", "$\\sigma_1$ prve meritve"],
  second: ["$\\sigma_2$, of the second", "$\\sigma_2$ druge meritve"],
  unit: ["$\\sigma_0$, our free choice", "$\\sigma_0$, naša prosta izbira"],
  twoSides: ["A value and its spread", "Vrednost in njena razpršenost"],
  values: [
    "Every observation tells us two things. One is its value. The $n$ values go into a vector, and how they depend on what we are looking for is the functional model.",
    "Vsako opazovanje nam pove dvoje. Prvo je njegova vrednost. Vseh $n$ vrednosti zberemo v vektor, njihova zveza z iskanimi količinami pa je funkcionalni model.",
  ],
  spreads: [
    "The other is how far that value may be off. We never know the error itself, only its typical size, the standard deviation $\\sigma_i$: about two readings in three err by less. Its square is the variance. The variances fill the diagonal of the covariance matrix, which is the stochastic model.",
    "Drugo je, koliko utegne biti ta vrednost napačna. Pogreška samega ne poznamo, poznamo le njegovo običajno velikost, standardni odklon $\\sigma_i$: pri približno dveh meritvah od treh je pogrešek manjši. Njegov kvadrat je varianca. Variance ležijo na diagonali kovariančne matrike, ki predstavlja stohastični model.",
  ],
  covariances: [
    "Off the diagonal stand the covariances. The correlation $\\rho_{ij}$, between $-1$ and 1, says how far two errors go together, and is 0 for independent ones. The order of the pair does not matter, so $\\boldsymbol{\\Sigma}$ is symmetric.",
    "Zunaj diagonale so kovariance. Korelacijski koeficient $\\rho_{ij}$, ki leži med $-1$ in 1, pove, kako močno sta pogreška povezana; pri neodvisnih je 0. Vrstni red v paru ni pomemben, zato je $\\boldsymbol{\\Sigma}$ simetrična.",
  ],
  why: ["Why the inverse square", "Zakaj obratna vrednost kvadrata"],
  mix: [
    "Take a share $k$ of the first reading and the rest of the second. A share scales the error, so it scales the variance by its square, and independent variances add:",
    "Vzemimo delež $k$ prve meritve, ostanek pa od druge. Pogrešek se pomnoži z deležem, varianca torej z njegovim kvadratom, varianci neodvisnih meritev pa se seštejeta:",
  ],
  best: [
    "The best mix is the one with the least variance. Set the derivative by $k$ to zero:",
    "Najboljša je kombinacija z najmanjšo varianco. Odvod po $k$ izenačimo z nič:",
  ],
  mean: [
    "So each reading should count in proportion to $1/\\sigma_i^2$. Any numbers $p_i$ in that proportion are weights, and they give the weighted mean:",
    "Vsaka meritev naj torej šteje sorazmerno z $1/\\sigma_i^2$. Katera koli števila $p_i$ v tem razmerju so uteži in dajo uteženo sredino:",
  ],
  matrices: ["From variances to weights", "Od varianc do uteži"],
  cofactors: [
    "Only the proportions matter, so we may divide all variances by any one number, the a-priori reference variance $\\sigma_0^2$. Choose it to make the figures simple; usually it is one observation’s variance. What is left are the cofactors.",
    "Štejejo le razmerja, zato smemo vse variance deliti s poljubnim številom, referenčno varianco a-priori $\\sigma_0^2$. Izberemo jo tako, da so števila preprosta; navadno je to varianca enega od opazovanj. Tako dobimo kofaktorje.",
  ],
  weights: [
    "A large cofactor still means a poor observation. Inverting the matrix turns that round, and gives the weight matrix.",
    "Velik kofaktor še vedno pomeni slabo opazovanje. Z invertiranjem matrike to obrnemo in dobimo matriko uteži.",
  ],
  single: [
    "Without correlations every matrix is diagonal, and it all comes down to one division each. So $\\sigma_0^2$ is the variance of an observation whose weight is 1.",
    "Brez korelacij so vse matrike diagonalne in za vsako opazovanje ostane eno samo deljenje. $\\sigma_0^2$ je torej varianca opazovanja z utežjo 1.",
  ],
  live: ["For the two readings in the figure:", "Za meritvi na sliki:"],
  reading: ["Reading a task", "Kako beremo nalogo"],
  silent: [
    "If no precision is given, take all as equal; if no correlation is given, take none. If only a ratio is given, write each deviation as a multiple of one $\\sigma$.",
    "Če natančnosti niso podane, vzamemo, da so enake; če korelacija ni podana, je ni. Če je podano le razmerje, vsak odklon zapišemo kot večkratnik istega $\\sigma$.",
  ],
  units: [
    "Observations of one kind may keep their own unit. Where lengths and angles meet, convert to metres and radians before squaring.",
    "Istovrstna opazovanja lahko obdržijo svojo enoto. Kjer nastopajo dolžine in koti, jih pred kvadriranjem pretvorimo v metre in radiane.",
  ],
  levelling: [
    "In levelling, the variance grows with the length $d_i$ of the line, so go straight to $p_i = 1/d_i$.",
    "Pri nivelmanu varianca raste z dolžino linije $d_i$, zato uteži zapišemo kar kot $p_i = 1/d_i$.",
  ],
  askDouble: [
    "Both readings have $\\sigma$ = 1 cm, and the mean lies halfway. Now $\\sigma_2$ doubles. What part of the way from $l_1$ to $l_2$ does the mean go?",
    "Obe meritvi imata $\\sigma$ = 1 cm in sredina leži na pol poti. Zdaj se $\\sigma_2$ podvoji. Na kolikšnem delu poti od $l_1$ do $l_2$ bo sredina?",
  ],
  third: ["A third", "Na tretjini"],
  quarter: ["A quarter", "Na četrtini"],
  fifth: ["A fifth", "Na petini"],
  whyDouble: [
    "Twice the deviation is a quarter of the weight. The weights stand as 4 to 1, so the second reading gets one part in five, and the mean is {mean}.",
    "Dvakrat večji odklon pomeni četrtino uteži. Uteži sta v razmerju 4 proti 1, zato druga meritev dobi en del od petih in sredina je {mean}.",
  ],
  askUnit: [
    "You choose $\\sigma_0$ = 4 cm in place of 2 cm. What changes?",
    "Namesto $\\sigma_0$ = 2 cm izberete 4 cm. Kaj se spremeni?",
  ],
  onlyWeights: ["Only the weights", "Le uteži"],
  both: ["The weights and the mean", "Uteži in sredina"],
  neither: ["Nothing", "Nič"],
  whyUnit: [
    "Both weights grow fourfold, to {first} and {second}. Their ratio is the same, and so is the mean: {mean}.",
    "Obe uteži se početverita, na {first} in {second}. Njuno razmerje ostane enako, z njim pa tudi sredina: {mean}.",
  ],
  askPoor: [
    "The first reading has $\\sigma_1$ = 1 cm, the second only 3 cm. How precise is their weighted mean, beside the first reading alone?",
    "Prva meritev ima $\\sigma_1$ = 1 cm, druga pa kar 3 cm. Kako natančna je njuna utežena sredina v primerjavi s samo prvo meritvijo?",
  ],
  worse: ["Worse", "Slabša"],
  same: ["The same", "Enaka"],
  better: ["A little better", "Malo boljša"],
  whyPoor: [
    "Its deviation is {deviation}. Rightly weighted, even a poor observation helps; a plain mean would have been worse than the first reading alone.",
    "Njen odklon je {deviation}. S pravo utežjo koristi tudi slabo opazovanje; aritmetična sredina bi bila slabša od same prve meritve.",
  ],
} satisfies Texts;
