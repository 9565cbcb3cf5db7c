import type { Texts } from "../message";

export const ADJUSTMENT = {
  counts: [
    "Of the $n$ observations, $n_0$ would just determine the figure. The other $r$ are redundant, and they are what makes an adjustment possible.",
    "Od $n$ opazovanj bi jih $n_0$ ravno zadoščalo za rešitev. Preostalih $r$ je nadštevilnih in prav ta omogočajo izravnavo.",
  ],
  noRedundancy: [
    "With $r = 0$ nothing checks the observations: the residuals are zero, and there is no a-posteriori variance and no test.",
    "Pri $r = 0$ so opazovanja brez kontrole: popravki so enaki nič, variance a-posteriori in testov pa ni.",
  ],
  noScale: [
    "With no stated precision and no redundancy, nothing gives the cofactors a scale, so there are no standard deviations.",
    "Brez podanih natančnosti in brez nadštevilnosti kofaktorji nimajo merila, zato standardnih odklonov ni.",
  ],
  unknowns: [
    "As many unknowns are introduced as it takes to determine the figure.",
    "Uvedemo toliko neznank, kolikor jih potrebujemo za enolično rešitev.",
  ],
  observationEquations: [
    "Each adjusted observation must equal what the unknowns give for it, which makes one equation per observation.",
    "Vsako izravnano opazovanje se mora ujemati z vrednostjo, ki jo zanj dajo neznanke; enačb je zato toliko kot opazovanj.",
  ],
  conditions: [
    "Each redundant observation brings one condition that the adjusted observations must meet.",
    "Vsako nadštevilno opazovanje prinese en pogoj, ki ga morajo izravnana opazovanja izpolniti.",
  ],
  generalEquations: [
    "Here an equation may hold several observations together with the unknowns. It takes $n_F = r + u$ of them.",
    "V eni enačbi lahko tu nastopa več opazovanj skupaj z neznankami. Potrebujemo jih $n_F = r + u$.",
  ],
  moreEquations: ["… and {count} more of the same kinds.", "… in še {count} {count|podobna|podobni|podobne|podobnih}."],
  approximations: [
    "The equations are linearised around a first guess, which has to be close only if they are nonlinear.",
    "Enačbe lineariziramo okoli prvega približka; ta mora biti dober le, če so nelinearne.",
  ],
  laterIteration: [
    "This is iteration {number}: it starts from where the one before ended.",
    "To je {number}. iteracija: začne se tam, kjer se je prejšnja končala.",
  ],
  laterPractice: [
    "This is iteration {number}, whose corrections are too small to work by hand, so they are not asked for. Take the derivatives at your adjusted values.",
    "To je {number}. iteracija. Njeni popravki so za ročni račun premajhni, zato po njih ne sprašujemo. Odvode računajte pri svojih izravnanih vrednostih.",
  ],
  linearised: [
    "The derivatives of the equations give the linear system {system}.",
    "Z odvodi enačb dobimo linearni sistem {system}.",
  ],
  derivatives: ["The derivatives that are not constant:", "Odvodi, ki niso konstantni:"],
  misclosures: [
    "The misclosure $\\mathbf{f}$ is what each equation lacks before the adjustment, moved to the right side.",
    "Odstopanje $\\mathbf{f}$ je tisto, kar enačbi pred izravnavo manjka, preneseno na desno stran.",
  ],
  normalEquations: [
    "Making $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$ as small as possible leads to $\\mathbf{N}\\boldsymbol{\\Delta} = \\mathbf{t}$, with one equation per unknown.",
    "Zahteva po najmanjšem $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$ vodi do sistema $\\mathbf{N}\\boldsymbol{\\Delta} = \\mathbf{t}$ z eno enačbo za vsako neznanko.",
  ],
  corrections: [
    "Solving the system gives the corrections, and adding them to the approximate values gives the unknowns.",
    "Rešitev sistema so popravki; ko jih prištejemo približnim vrednostim, dobimo neznanke.",
  ],
  correlates: [
    "The misclosures get weights of their own, $\\mathbf{P}_e$. The correlates $\\mathbf{k}$ then spread them over the observations, most onto the least precise.",
    "Odstopanja dobijo svoje uteži $\\mathbf{P}_e$. Korelate $\\mathbf{k}$ jih nato porazdelijo med opazovanja, največ na najmanj natančna.",
  ],
  equivalent: [
    "The misclosures get weights of their own, $\\mathbf{P}_e$. With those in place of $\\mathbf{P}$, the unknowns follow as in a parametric adjustment.",
    "Odstopanja dobijo svoje uteži $\\mathbf{P}_e$. Ko z njimi nadomestimo $\\mathbf{P}$, neznanke izračunamo kot pri posredni izravnavi.",
  ],
  residuals: [
    "The part of the misclosures that the unknowns cannot absorb falls to the observations.",
    "Del odstopanj, ki ga neznanke ne morejo prevzeti, pripade opazovanjem.",
  ],
  adjusted: [
    "With their residuals added, the observations agree with one another.",
    "Ko opazovanjem prištejemo popravke, so med seboj skladna.",
  ],
  settled: ["Another iteration would change nothing.", "Dodatna iteracija ne bi ničesar spremenila."],
  iterated: [
    "Iteration is switched on, so the steps are those of iteration {number}.",
    "Iteriranje je vključeno, zato koraki prikazujejo {number}. iteracijo.",
  ],
  unsettled: [
    "Another iteration would move the results by more than their standard deviations. Iterate to convergence, or start from closer approximate values.",
    "Še ena iteracija bi rezultate premaknila za več kot njihove standardne odklone. Iterirajte do konvergence ali začnite z boljšimi približnimi vrednostmi.",
  ],
  wouldChange: [
    "Linearising leaves an error. Starting again from these results would change them by:",
    "Linearizacija pusti napako. Če bi začeli znova s temi rezultati, bi se spremenili za:",
  ],
  iterationAsked: [
    "If the corrections are not small, the adjustment is repeated from its own results.",
    "Če popravki niso majhni, izravnavo ponovimo z njenimi rezultati kot novimi približki.",
  ],
  further: [
    "Whatever else is asked for is computed from the adjusted values.",
    "Vse drugo, po čemer naloga sprašuje, računamo iz izravnanih vrednosti.",
  ],
  cofactors: [
    "Propagating $\\mathbf{Q}$ through the solution gives each result’s cofactors. What the residuals take, the adjusted observations lose: $\\mathbf{Q} = \\mathbf{Q}_{vv} + \\mathbf{Q}_{\\hat{l}\\hat{l}}$.",
    "S prenosom $\\mathbf{Q}$ skozi rešitev dobimo kofaktorje rezultatov. Kar prevzamejo popravki, izravnana opazovanja izgubijo: $\\mathbf{Q} = \\mathbf{Q}_{vv} + \\mathbf{Q}_{\\hat{l}\\hat{l}}$.",
  ],
  estimated: [
    "The residuals themselves show how precise the measuring was:",
    "Kako natančno smo merili, pokažejo kar popravki:",
  ],
  apriori: [
    "Cofactors become variances when multiplied by a reference variance, here the a-priori $\\sigma_0^2$.",
    "Kofaktorji postanejo variance, ko jih pomnožimo z referenčno varianco, tu z varianco a-priori $\\sigma_0^2$.",
  ],
  aposteriori: [
    "Cofactors become variances when multiplied by a reference variance, here the a-posteriori $\\hat{\\sigma}_0^2$.",
    "Kofaktorji postanejo variance, ko jih pomnožimo z referenčno varianco, tu z varianco a-posteriori $\\hat{\\sigma}_0^2$.",
  ],
  results: [
    "The precision of the further results takes one more propagation, from the adjusted values.",
    "Za natančnost iskanih količin potrebujemo še en prenos, tokrat iz izravnanih vrednosti.",
  ],
  agree: [
    "The two methods minimise the same sum under the same geometry, and they agree in every digit shown.",
    "Obe izravnavi iščeta minimum iste vsote pri isti geometriji in se ujemata na vseh prikazanih mestih.",
  ],
  differ: [
    "The two methods linearise different equations, so after one iteration they differ slightly. Once converged, they agree.",
    "Izravnavi linearizirata različne enačbe, zato se po eni iteraciji nekoliko razlikujeta. Ko konvergirata, se ujemata.",
  ],
  growth: [
    "As $n$ grows, $\\sigma_D = \\sigma_{\\hat{l}}$ falls towards zero and $\\sigma_v$ rises towards $\\sigma_l$, while $\\sigma_l^2 = \\sigma_v^2 + \\sigma_{\\hat{l}}^2$ holds throughout. The curves are for equally precise measurements.",
    "Z naraščanjem $n$ pada $\\sigma_D = \\sigma_{\\hat{l}}$ proti nič, $\\sigma_v$ pa raste proti $\\sigma_l$; ves čas velja $\\sigma_l^2 = \\sigma_v^2 + \\sigma_{\\hat{l}}^2$. Krivulje veljajo za enako natančne meritve.",
  ],
  growthChart: [
    "The deviations of an observation, a residual and the adjusted distance, against the number of measurements.",
    "Odkloni opazovanja, popravka in izravnane dolžine v odvisnosti od števila meritev.",
  ],
  quantity: ["Quantity", "Količina"],
  tooLarge: ["{rows} × {columns}: too large to print here", "{rows} × {columns}: preveliko za izpis"],
} satisfies Texts;
