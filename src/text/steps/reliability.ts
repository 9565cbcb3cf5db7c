import type { Texts } from "../message";

export const RELIABILITY = {
  title: ["Reliability", "Zanesljivost"],
  question: [
    "A test that passes does not rule out every blunder. To be caught with the probability $\\gamma$, the power of the test, a blunder must shift its statistic by $\\delta_0$.",
    "Tudi uspešen test ne izključi vsakega grobega pogreška. Da bi ga odkrili z verjetnostjo $\\gamma$, ki ji pravimo moč testa, mora testno statistiko premakniti za $\\delta_0$.",
  ],
  estimated: [
    "No precisions are stated, so $\\hat{\\sigma}_0$ stands in for $\\sigma_0$, and the sizes below are only estimates.",
    "Natančnosti niso podane, zato $\\sigma_0$ nadomestimo s $\\hat{\\sigma}_0$; spodnje velikosti so le ocene.",
  ],
  uncorrelated: [
    "Only the part $r_i$ of a blunder shows in its residual, so the smallest detectable blunder is $\\nabla_i = \\delta_0\\,\\sigma_i / \\sqrt{r_i}$. In weights:",
    "V popravku se pokaže le delež $r_i$ grobega pogreška, zato je najmanjši zaznavni grobi pogrešek $\\nabla_i = \\delta_0\\,\\sigma_i / \\sqrt{r_i}$. Zapisano z utežmi:",
  ],
  correlated: [
    "With correlated observations the smallest detectable blunder $\\nabla_i$ takes the whole of $\\mathbf{P}$. Without correlations $\\tilde{p}_i$ would be $r_i\\,p_{ii}$, and $\\nabla_i = \\delta_0\\,\\sigma_i / \\sqrt{r_i}$.",
    "Pri koreliranih opazovanjih za najmanjši zaznavni grobi pogrešek $\\nabla_i$ potrebujemo celotno matriko $\\mathbf{P}$. Brez korelacij bi bila utež $\\tilde{p}_i$ enaka $r_i\\,p_{ii}$ in veljalo bi $\\nabla_i = \\delta_0\\,\\sigma_i / \\sqrt{r_i}$.",
  ],
  fullTest: [
    "These sizes hold for the statistic $w^*_i$, which also draws on the residuals of the correlated observations. It has the same critical value as the course’s $w_i$, and equals it for an observation that is correlated with no other. For the rest $w_i$ is still a valid test, but it may need a larger blunder.",
    "Te velikosti veljajo za statistiko $w^*_i$, ki upošteva tudi popravke koreliranih opazovanj. Ima isto kritično vrednost kot $w_i$ s predavanj in ji je enaka pri opazovanju, ki ni korelirano z nobenim drugim. Pri drugih je $w_i$ še vedno veljaven test, a morda zazna šele večji grobi pogrešek.",
  ],
  effect: [
    "Had a blunder of that size gone unnoticed in observation $i$, it would have moved the unknown $x_j$ by $\\nabla_i x_j$.",
    "Če bi tolikšen pogrešek v opazovanju $i$ ostal neodkrit, bi neznanko $x_j$ premaknil za $\\nabla_i x_j$.",
  ],
  distortion: [
    "Nothing computed from the adjustment would move by more than $\\bar{\\delta}_i$ of its own standard deviations.",
    "Nobena količina, izračunana iz izravnave, se ne bi premaknila za več kot $\\bar{\\delta}_i$ svojih standardnih odklonov.",
  ],
  observation: ["Observation", "Opazovanje"],
  worstRows: ["The least well checked observations:", "Najslabše kontrolirana opazovanja:"],
  weakest: [
    "The weakest observation is {names}: a blunder hidden in it could move a result by {bound} standard deviations. Another observation would help most there.",
    "Najšibkejše opazovanje je {names}: v njem skrit grobi pogrešek bi lahko rezultat premaknil za {bound} standardnega odklona. Dodatno opazovanje bi najbolj koristilo prav tam.",
  ],
  weakestAlike: [
    "The weakest observations are {names}: a blunder hidden in one of them could move a result by {bound} standard deviations.",
    "Najšibkejša opazovanja: {names}. Grobi pogrešek, skrit v enem od njih, bi lahko rezultat premaknil za {bound} standardnega odklona.",
  ],
  unchecked: [
    "Nothing checks {names}: a blunder of any size there would go unnoticed, which the dashes stand for.",
    "Brez vsake kontrole: {names}. Tam bi ostal neodkrit še tako velik grobi pogrešek, kar označujejo pomišljaji.",
  ],
  allAlike: ["All observations are equally well checked.", "Vsa opazovanja so enako dobro kontrolirana."],
  legend: [
    "The broad stroke marks what is least well checked.",
    "Široka črta označuje, kar je najslabše kontrolirano.",
  ],
} satisfies Texts;
