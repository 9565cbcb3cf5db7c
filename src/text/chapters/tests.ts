import type { Texts } from "../message";

export const ON_TESTS = {
  lede: [
    "Least squares always gives an answer, even when a number was misread. It spreads the blunder over all the results, where it is hard to see. Before trusting an adjustment, we ask whether its residuals look like random errors.",
    "Metoda najmanjših kvadratov vedno da rezultat, tudi če smo kakšno število narobe odčitali. Pri tem grobi pogrešek porazdeli po vseh rezultatih, kjer ga je težko opaziti. Zato izravnavi zaupamo šele, ko preverimo, ali so njeni popravki videti kot slučajni pogreški.",
  ],
  caption: [
    "The statistic $w$ of six readings of one distance, each with $\\sigma$ = 2 mm. Random errors alone would follow the curve at the right, and leave the band with the probability $\\alpha$.",
    "Statistika $w$ šestih meritev iste dolžine s $\\sigma$ = 2 mm. Če bi bili pogreški le slučajni, bi sledila krivulji na desni in iz pasu padla z verjetnostjo $\\alpha$.",
  ],
  blunder: ["The blunder in $d_3$", "Grobi pogrešek v $d_3$"],
  level: ["The significance level $\\alpha$", "Stopnja značilnosti $\\alpha$"],
  whether: ["Is anything wrong?", "Ali je kaj narobe?"],
  global: [
    "We stated the precisions beforehand, in $\\sigma_0^2$, and the residuals give their own estimate, $\\hat{\\sigma}_0^2$. If all is well, the ratio $T$ is near 1. How near is told by the $\\chi^2$ distribution with $r$ degrees of freedom. This is the global test:",
    "Natančnosti smo vnaprej podali s $\\sigma_0^2$, popravki pa dajo svojo oceno, $\\hat{\\sigma}_0^2$. Če je vse v redu, je razmerje $T$ blizu 1. Kako blizu, pove porazdelitev $\\chi^2$ z $r$ prostostnimi stopnjami. To je globalni test:",
  ],
  alpha: [
    "The level $\\alpha$ is the chance of a false alarm that we accept, usually 5 %. Too large a ratio means a blunder, a wrong model, or precisions stated too hopefully; too small a one, precisions stated too modestly. The test does not say where.",
    "Stopnja $\\alpha$ je verjetnost lažnega alarma, ki jo sprejmemo, navadno 5 %. Preveliko razmerje pomeni grobi pogrešek, napačen model ali preveč optimistične natančnosti, premajhno pa preveč skromne. Kje je vzrok, test ne pove.",
  ],
  where: ["Where is it?", "Kje je?"],
  share: [
    "A residual is not the error. The residuals depend on the observations through the matrix $\\mathbf{Q}_{vv}\\mathbf{P}$. So a blunder $\\nabla_i$ changes its own residual only by a share, the redundancy number $r_i$, and leaks into the others:",
    "Popravek ni pogrešek. Popravki so od opazovanj odvisni prek matrike $\\mathbf{Q}_{vv}\\mathbf{P}$. Grobi pogrešek $\\nabla_i$ zato svoj popravek spremeni le za delež, ki mu pravimo število nadštevilnosti $r_i$, prenese pa se tudi v druge:",
  ],
  standardise: [
    "The numbers $r_i$ add up to $r$. Where one is small, even a large blunder leaves a small residual. So we do not look for the largest residual, but divide each by its own deviation. Without a blunder, the quotient is a standard normal variable:",
    "Vsota števil $r_i$ je $r$. Kjer je katero majhno, tudi velik grobi pogrešek pusti majhen popravek. Zato ne iščemo največjega popravka, ampak vsakega delimo z njegovim odklonom. Če grobega pogreška ni, je količnik porazdeljen standardno normalno:",
  ],
  tau: [
    "At $\\alpha$ = 5 % the limit is 1.96. If the precisions are not known, $\\hat{\\sigma}_0$ takes the place of $\\sigma_0$, and the limit comes from the $\\tau$ distribution.",
    "Pri $\\alpha$ = 5 % je meja 1,96. Če natančnosti ne poznamo, $\\sigma_0$ nadomestimo s $\\hat{\\sigma}_0$, mejo pa vzamemo iz porazdelitve $\\tau$.",
  ],
  then: ["What then?", "Kaj pa potem?"],
  repair: [
    "Leave out only the observation with the largest $|w|$, adjust again, and test again. Then look for the cause in the field book, or measure anew. Passing proves little about small blunders: a smaller $\\alpha$ gives fewer false alarms, but lets larger blunders through. Only more redundancy helps with both.",
    "Izločimo le opazovanje z največjim $|w|$, znova izravnamo in znova testiramo. Nato vzrok poiščemo v zapisniku ali pa meritev ponovimo. Uspešen test o majhnih grobih pogreških pove malo: manjši $\\alpha$ da manj lažnih alarmov, a prepusti večje pogreške. Pri obojem pomaga le večja nadštevilnost.",
  ],
  askSmall: [
    "A blunder of 3 mm, one and a half times $\\sigma$, slips into $d_3$. Is it caught at $\\alpha$ = 5 %?",
    "V $d_3$ se prikrade grobi pogrešek 3 mm, torej poldrugi $\\sigma$. Ali ga pri $\\alpha$ = 5 % odkrijemo?",
  ],
  caught: ["It is caught", "Odkrijemo ga"],
  missed: ["It slips through", "Ostane skrit"],
  whySmall: [
    "It gives $w$ = {statistic}, within the limit of {limit}. Drag the blunder up to see where it is first caught.",
    "Dobimo $w$ = {statistic}, kar je znotraj meje {limit}. Povečujte grobi pogrešek in poglejte, kdaj ga test prvič odkrije.",
  ],
  askLarge: [
    "The blunder grows to 12 mm. Which readings fail the test?",
    "Grobi pogrešek zraste na 12 mm. Katere meritve testa ne prestanejo?",
  ],
  onlyThird: ["Only $d_3$", "Le $d_3$"],
  othersToo: ["A good one too", "Tudi kakšna dobra"],
  whyLarge: [
    "The blunder pulls the mean away from the good readings, and $d_2$ reaches $w$ = {statistic}. That is why only the worst is left out.",
    "Grobi pogrešek odvleče sredino od dobrih meritev in $d_2$ doseže $w$ = {statistic}. Zato izločimo le najslabšo.",
  ],
  askLevel: [
    "There is no blunder, and $\\alpha$ is raised from 5 % to 15 %. What happens?",
    "Grobega pogreška ni, $\\alpha$ pa povečamo s 5 % na 15 %. Kaj se zgodi?",
  ],
  wider: ["The limits widen", "Meji se razmakneta"],
  falseAlarm: ["A good reading fails", "Dobra meritev ne prestane testa"],
  whyLevel: [
    "The limit drops to {limit}, and $d_5$, which is merely unlucky, is accused.",
    "Meja pade na {limit} in test zavrne meritev $d_5$, ki odstopa zgolj po naključju.",
  ],
} satisfies Texts;
