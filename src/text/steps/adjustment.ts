import type { Texts } from "../message";

export const ADJUSTMENT = {
  counts: [
    "Count all the observations ($n$), and those that are necessary to solve the task ($n_0$). The rest are redundant ($r$).",
    "Preštejemo vsa opazovanja ($n$) in tista, ki so za rešitev nujno potrebna ($n_0$). Ostala so nadštevilna ($r$).",
  ],
  inRadians: [
    "Put the observations into the vector $\\mathbf{l}$, with **angles in radians**.",
    "Opazovanja zapišemo v vektor $\\mathbf{l}$, **kote v radianih**.",
  ],
  noRedundancy: [
    "With $r = 0$ the observations cannot be checked. All residuals are zero, and there is no a-posteriori variance and no test.",
    "Pri $r = 0$ opazovanj ne moremo preveriti. Vsi popravki so enaki nič, variance a-posteriori in testov pa ni mogoče izračunati.",
  ],
  noScale: [
    "The standard deviations cannot be computed. No precision is given, and without redundant observations none can be estimated.",
    "Standardnih odklonov ne moremo izračunati. Natančnost ni podana, brez nadštevilnih opazovanj pa je tudi ne moremo oceniti.",
  ],
  unknowns: [
    "Choose $u = n_0$ independent unknowns, from which every observation can be computed.",
    "Izberemo $u = n_0$ neodvisnih neznank, s katerimi lahko izrazimo vsako opazovanje.",
  ],
  observationEquations: [
    "Express each adjusted observation (marked with a hat) in terms of the unknowns, and move all terms to the left side.",
    "Vsako izravnano opazovanje (označeno s strešico) izrazimo z neznankami in vse člene prenesemo na levo stran.",
  ],
  conditions: [
    "Write $r$ independent condition equations that the adjusted observations (marked with a hat) must satisfy.",
    "Zapišemo $r$ neodvisnih pogojnih enačb, ki jih morajo izpolniti izravnana opazovanja (označena s strešico).",
  ],
  generalEquations: [
    "Write $n_F = r + u$ equations. Each may contain several adjusted observations (marked with a hat) and unknowns.",
    "Zapišemo $n_F = r + u$ enačb. V vsaki lahko nastopa več izravnanih opazovanj (označenih s strešico) in neznank.",
  ],
  moreEquations: ["… and {count} more like these.", "… in še {count} {count|podobna|podobni|podobne|podobnih}."],
  approximations: [
    "Give each unknown an approximate value. If the equations are nonlinear, this value must be close to the solution.",
    "Vsaki neznanki določimo približno vrednost. Če so enačbe nelinearne, mora biti ta vrednost blizu rešitve.",
  ],
  laterIteration: [
    "This is iteration {number}. Its approximate values are the results of the previous one.",
    "To je {number}. iteracija. Njene približne vrednosti so rezultati prejšnje.",
  ],
  laterPractice: [
    "This is iteration {number}. Evaluate the derivatives at your adjusted values. The corrections are too small to compute by hand, so they are not asked for.",
    "To je {number}. iteracija. Odvode izračunajte s svojimi izravnanimi vrednostmi. Popravki so za ročni račun premajhni, zato jih ni treba vpisati.",
  ],
  linearised: [
    "Write the equations as {system}. To get $\\mathbf{B}$, differentiate each equation (a row) with respect to each unknown (a column), and put in the approximate values.",
    "Enačbe zapišemo v obliki {system}. Za matriko $\\mathbf{B}$ vsako enačbo (vrstica) odvajamo po vsaki neznanki (stolpec) in vstavimo približne vrednosti.",
  ],
  linearisedConditions: [
    "Write the conditions as {system}. To get $\\mathbf{A}$, differentiate each condition (a row) with respect to each observation (a column), and put in the values of the observations.",
    "Pogojne enačbe zapišemo v obliki {system}. Za matriko $\\mathbf{A}$ vsako enačbo (vrstica) odvajamo po vsakem opazovanju (stolpec) in vstavimo vrednosti opazovanj.",
  ],
  linearisedGeneral: [
    "Write the equations as {system}. Differentiate each equation (a row) with respect to the observations to get $\\mathbf{A}$, and with respect to the unknowns to get $\\mathbf{B}$.",
    "Enačbe zapišemo v obliki {system}. Vsako enačbo (vrstica) odvajamo po opazovanjih, da dobimo $\\mathbf{A}$, in po neznankah, da dobimo $\\mathbf{B}$.",
  ],
  derivatives: ["The following derivatives are not constant:", "Ti parcialni odvodi niso konstantni:"],
  misclosures: [
    "To get the misclosures $\\mathbf{f}$, put the measured and the approximate values into each equation, and **change the sign**, because $\\mathbf{f}$ moves to the right side.",
    "Vektor odstopanj $\\mathbf{f}$ dobimo tako, da v vsako enačbo vstavimo merjene in približne vrednosti. Rezultatu **spremenimo predznak**, saj $\\mathbf{f}$ prenesemo na desno stran.",
  ],
  conditionMisclosures: [
    "To get the misclosures $\\mathbf{f}$, put the measured values into each condition, and **change the sign**, because $\\mathbf{f}$ moves to the right side.",
    "Vektor odstopanj $\\mathbf{f}$ dobimo tako, da v vsako pogojno enačbo vstavimo merjene vrednosti. Rezultatu **spremenimo predznak**, saj $\\mathbf{f}$ prenesemo na desno stran.",
  ],
  laterMisclosures: [
    "To get the misclosures $\\mathbf{f}$, put the results of the previous iteration into each equation, and **change the sign**. Then add $\\mathbf{A}\\mathbf{v}$, using the previous residuals.",
    "Za vektor odstopanj $\\mathbf{f}$ v vsako enačbo vstavimo rezultate prejšnje iteracije in **spremenimo predznak**. Nato prištejemo $\\mathbf{A}\\mathbf{v}$ s popravki iz prejšnje iteracije.",
  ],
  normalEquations: [
    "Compute $\\mathbf{N}$ and $\\mathbf{t}$ of the normal equations $\\mathbf{N}\\boldsymbol{\\Delta} = \\mathbf{t}$. Their solution minimises $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$, the weighted sum of the squared residuals.",
    "Izračunamo $\\mathbf{N}$ in $\\mathbf{t}$ v sistemu normalnih enačb $\\mathbf{N}\\boldsymbol{\\Delta} = \\mathbf{t}$. Pri rešitvi tega sistema je utežena vsota kvadratov popravkov $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$ najmanjša.",
  ],
  corrections: [
    "Solve the normal equations for the corrections $\\boldsymbol{\\Delta}$. Then add the corrections to the approximate values.",
    "Iz normalnih enačb izračunamo vektor $\\boldsymbol{\\Delta}$ s popravki približnih vrednosti. Te popravke nato prištejemo približnim vrednostim.",
  ],
  correlates: [
    "Compute the cofactors $\\mathbf{Q}_e$ and the weights $\\mathbf{P}_e$ of the misclosures, then the correlates $\\mathbf{k}$. The correlates give the residuals $\\mathbf{v}$, which you add to the observations.",
    "Za odstopanja izračunamo kofaktorje $\\mathbf{Q}_e$ in uteži $\\mathbf{P}_e$, nato pa korelate $\\mathbf{k}$. Iz korelat dobimo popravke $\\mathbf{v}$, ki jih prištejemo opazovanjem.",
  ],
  equivalent: [
    "Compute the cofactors $\\mathbf{Q}_e$ and the weights $\\mathbf{P}_e$ of the misclosures. Then find the unknowns as in a parametric adjustment, **with $\\mathbf{P}_e$ in place of $\\mathbf{P}$**.",
    "Za odstopanja izračunamo kofaktorje $\\mathbf{Q}_e$ in uteži $\\mathbf{P}_e$. Neznanke nato izračunamo kot pri posredni izravnavi, le da **namesto $\\mathbf{P}$ uporabimo $\\mathbf{P}_e$**.",
  ],
  residuals: [
    "Put $\\boldsymbol{\\Delta}$ into the linearised equations, and solve them for the residuals $\\mathbf{v}$.",
    "V linearizirane enačbe vstavimo $\\boldsymbol{\\Delta}$ in iz njih izrazimo popravke opazovanj $\\mathbf{v}$.",
  ],
  adjusted: ["Add each residual to its observation.", "Vsakemu opazovanju prištejemo njegov popravek."],
  residualsAndAdjusted: [
    "Compute the residuals, and add each to its observation.",
    "Izračunamo popravke opazovanj in vsakega prištejemo njegovemu opazovanju.",
  ],
  valuesSettled: [
    "Another iteration would not change the adjusted values.",
    "Nova iteracija ne bi spremenila izravnanih vrednosti.",
  ],
  settled: [
    "Another iteration would change nothing, so none is needed.",
    "Nova iteracija ne bi ničesar spremenila, zato ni potrebna.",
  ],
  iterated: [
    "The adjustment was repeated. The steps below show iteration {number}.",
    "Izravnavo smo ponovili. Spodnji koraki prikazujejo {number}. iteracijo.",
  ],
  unsettled: [
    "These results are not final: another iteration would change them by more than their standard deviations. Check the data and any approximate values, then iterate to convergence.",
    "Ti rezultati niso končni: nova iteracija bi jih spremenila za več kot njihove standardne odklone. Preverite podatke in morebitne približne vrednosti, nato iterirajte do konvergence.",
  ],
  wouldChange: [
    "To check the linearisation, repeat the adjustment with these results as approximate values. The results would then change by:",
    "Linearizacijo preverimo tako, da te rezultate vzamemo za nove približne vrednosti in izravnavo ponovimo. Rezultati bi se pri tem spremenili za:",
  ],
  iterationAsked: [
    "If the equations are nonlinear and the corrections are large, repeat the adjustment with its results as approximate values.",
    "Če so enačbe nelinearne in popravki približnih vrednosti veliki, vzamemo rezultate za nove približne vrednosti in izravnavo ponovimo.",
  ],
  further: [
    "If the task asks for other quantities, compute them **from the adjusted values**.",
    "Preostale iskane količine izračunamo **iz izravnanih vrednosti**.",
  ],
  cofactors: [
    "Compute the cofactor matrices of the results. The cofactor matrices of the residuals and of the adjusted observations add up to $\\mathbf{Q}$.",
    "Izračunamo matrike kofaktorjev rezultatov. Vsota matrik za popravke in za izravnana opazovanja je enaka $\\mathbf{Q}$.",
  ],
  estimated: [
    "Estimate the a-posteriori reference variance from the residuals. **Divide by $r$, not by $n$.**",
    "Iz popravkov izračunamo referenčno varianco a-posteriori. **Delimo z $r$, ne z $n$.**",
  ],
  apriori: [
    "To get variances, multiply the cofactors by a reference variance. Here use the a-priori one, $\\sigma_0^2$.",
    "Variance dobimo tako, da kofaktorje pomnožimo z referenčno varianco. Tu uporabimo varianco a-priori $\\sigma_0^2$.",
  ],
  aposteriori: [
    "To get variances, multiply the cofactors by a reference variance. Here use the a-posteriori one, $\\hat{\\sigma}_0^2$.",
    "Variance dobimo tako, da kofaktorje pomnožimo z referenčno varianco. Tu uporabimo varianco a-posteriori $\\hat{\\sigma}_0^2$.",
  ],
  results: [
    "For the quantities computed after the adjustment, form the Jacobian matrix $\\mathbf{J}$ and propagate the covariance matrix **of the adjusted values**.",
    "Za količine, izračunane po izravnavi, sestavimo Jakobijevo matriko $\\mathbf{J}$ in prenesemo kovariančno matriko **izravnanih vrednosti**.",
  ],
  agree: [
    "The two methods solve the same least-squares problem, and here they agree in every digit shown.",
    "Obe izravnavi rešujeta isto nalogo po metodi najmanjših kvadratov. Rezultati se tu ujemajo v vseh prikazanih števkah.",
  ],
  differ: [
    "The results differ because the two methods linearise different equations. Repeat each adjustment until its results stop changing; the two should then agree.",
    "Isto nalogo smo izravnali na dva načina. Rezultati se razlikujejo, ker smo vsakič linearizirali drugačne enačbe. Obe izravnavi ponavljamo, dokler se rezultati ne ustalijo. Končni rezultati bi se morali ujemati.",
  ],
  growth: [
    "The chart is for $n$ equally precise measurements. As $n$ grows, $\\sigma_D = \\sigma_{\\hat{l}}$ falls towards zero and $\\sigma_v$ rises towards $\\sigma_l$. For every $n$, $\\sigma_l^2 = \\sigma_v^2 + \\sigma_{\\hat{l}}^2$.",
    "Graf velja za $n$ enako natančnih meritev. Ko $n$ narašča, se $\\sigma_D = \\sigma_{\\hat{l}}$ bliža nič, $\\sigma_v$ pa vrednosti $\\sigma_l$. Pri vsakem $n$ je $\\sigma_l^2 = \\sigma_v^2 + \\sigma_{\\hat{l}}^2$.",
  ],
  growthChart: [
    "The standard deviations of an observation, a residual and the adjusted distance, against the number of measurements.",
    "Standardni odkloni opazovanja, popravka in izravnane dolžine v odvisnosti od števila meritev.",
  ],
  quantity: ["Quantity", "Količina"],
  tooLarge: ["{rows} × {columns}: too large to print here", "{rows} × {columns}: preveliko za izpis"],
} satisfies Texts;
