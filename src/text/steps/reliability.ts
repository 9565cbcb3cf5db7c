import type { Texts } from "../message";

export const RELIABILITY = {
  title: ["Assess the reliability", "Ocenimo zanesljivost"],
  name: ["Reliability", "Zanesljivost"],
  question: [
    "Find how large a blunder must be for the test to detect it. First choose the power of the test, $\\gamma$: the probability that the blunder is detected. Then compute $\\delta_0$. If a blunder changes the test statistic by $\\delta_0$, the test detects this blunder with the probability $\\gamma$.",
    "Ugotovimo, kako velik mora biti grobi pogrešek, da ga test zazna. Najprej izberemo moč testa $\\gamma$, to je verjetnost, da pogrešek odkrijemo. Iz moči testa dobimo $\\delta_0$: za toliko mora pogrešek spremeniti testno statistiko, da ga odkrijemo s to verjetnostjo.",
  ],
  estimated: [
    "No precisions are given, so use $\\hat{\\sigma}_0$ in place of $\\sigma_0$. The values below are then only estimates.",
    "Natančnosti niso podane, zato namesto $\\sigma_0$ uporabimo $\\hat{\\sigma}_0$. Spodnje vrednosti so zato le ocene.",
  ],
  uncorrelated: [
    "Compute the smallest detectable blunder of each observation, $\\nabla_i = \\delta_0\\,\\sigma_i / \\sqrt{r_i}$. Written with weights, this is:",
    "Za vsako opazovanje izračunamo najmanjši zaznavni grobi pogrešek $\\nabla_i = \\delta_0\\,\\sigma_i / \\sqrt{r_i}$. Zapisano z utežmi:",
  ],
  correlated: [
    "Compute the smallest detectable blunder $\\nabla_i$ of each observation. The observations are correlated, so use the full matrix $\\mathbf{P}$ instead of the simpler $\\nabla_i = \\delta_0\\,\\sigma_i / \\sqrt{r_i}$.",
    "Za vsako opazovanje izračunamo najmanjši zaznavni grobi pogrešek $\\nabla_i$. Opazovanja so korelirana, zato namesto preprostejše zveze $\\nabla_i = \\delta_0\\,\\sigma_i / \\sqrt{r_i}$ uporabimo celotno matriko $\\mathbf{P}$.",
  ],
  fullTest: [
    "These values assume that you test each observation with the statistic $w^*_i$ in place of $w_i$. The statistic $w^*_i$ uses the residual of observation $i$, and also the residuals of the observations that are correlated with observation $i$. Compare $w^*_i$ with the same critical value as $w_i$. Without correlations, the two statistics are equal. You can still test with $w_i$, but a blunder may then have to be larger to be detected.",
    "Te vrednosti veljajo za statistiko $w^*_i$, ki upošteva tudi popravke koreliranih opazovanj. Ta statistika ima isto kritično vrednost kot $w_i$. Če korelacij ni, sta statistiki enaki. Test $w_i$ je še vedno veljaven, a morda zazna šele večje grobe pogreške.",
  ],
  effect: [
    "If a blunder of that size in observation $i$ is not detected, it changes the unknown $x_j$. This change is written $\\nabla_i x_j$ (one symbol, not a product).",
    "Oznaka $\\nabla_i x_j$ pove, za koliko bi se spremenila neznanka $x_j$, če bi v opazovanju $i$ ostal tolikšen grobi pogrešek.",
  ],
  distortion: [
    "Compute $\\bar{\\delta}_i$, the largest effect that the smallest detectable blunder can have on a result. It is measured in standard deviations of that result.",
    "Izračunamo še $\\bar{\\delta}_i$. To število pove, za koliko se lahko rezultat največ spremeni, če v opazovanju ostane najmanjši zaznavni grobi pogrešek. Sprememba je izražena v standardnih odklonih tega rezultata.",
  ],
  observation: ["Observation", "Opazovanje"],
  worstRows: ["The observations with the weakest check:", "Najslabše kontrolirana opazovanja:"],
  weakest: [
    "The observation with the weakest check is {names}. An undetected blunder in this observation could change a result by {bound} standard deviations. To improve the reliability, add a measurement that checks it.",
    "Najslabše kontrolirano opazovanje je {names}. Neodkrit grobi pogrešek v njem bi lahko rezultat spremenil za {bound} standardnega odklona. Dodatna meritev bi zato najbolj koristila prav tam.",
  ],
  weakestAlike: [
    "The observations with the weakest check are {names}. An undetected blunder in one of them could change a result by {bound} standard deviations.",
    "Najslabše kontrolirana opazovanja: {names}. Neodkrit grobi pogrešek v enem od njih bi lahko rezultat spremenil za {bound} standardnega odklona.",
  ],
  unchecked: [
    "No other observation checks {names}. A blunder of any size there would go undetected, so the table has dashes.",
    "Brez vsake kontrole: {names}. Tam bi ostal neodkrit še tako velik grobi pogrešek, zato so v preglednici pomišljaji.",
  ],
  allAlike: ["All observations are equally well checked.", "Vsa opazovanja so enako dobro kontrolirana."],
  legend: [
    "A thick line marks the observations with the weakest check.",
    "Debela črta označuje najslabše kontrolirana opazovanja.",
  ],
} satisfies Texts;
