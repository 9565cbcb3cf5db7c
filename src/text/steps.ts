import type { Texts } from "./message";

export const TITLES = {
  covariance: ["Covariance matrix", "Kovariančna matrika"],
  reference: ["Reference variance", "Referenčna varianca"],
  cofactors: ["Cofactors", "Kofaktorji"],
  weights: ["Weights", "Uteži"],
  wholeWeights: ["Whole-number weights", "Celoštevilske uteži"],
  observationsAndCovariance: ["Observations and their covariance", "Opazovanja in njihova kovariančna matrika"],
  sought: ["What is sought", "Iskane količine"],
  functions: ["Functions and their values", "Funkcijske zveze in vrednosti"],
  jacobian: ["The Jacobian", "Jakobijeva matrika"],
  propagation: ["Propagation", "Prenos varianc in kovarianc"],
  deviations: ["Deviations and correlations", "Natančnosti in korelacije"],
  crossCovariance: ["Covariance with the observations", "Kovariance z opazovanji"],
  observationsAndWeights: ["Observations and weights", "Opazovanja in uteži"],
  unknowns: ["Unknowns", "Neznanke"],
  observationEquations: ["Observation equations", "Enačbe popravkov"],
  approximations: ["Approximate values", "Približne vrednosti"],
  linearisation: ["Linearisation", "Linearizacija"],
  normalEquations: ["Normal equations", "Normalne enačbe"],
  corrections: ["Corrections and unknowns", "Popravki približnih vrednosti in neznanke"],
  residuals: ["Residuals", "Popravki opazovanj"],
  adjusted: ["Adjusted observations", "Izravnana opazovanja"],
  iteration: ["Another iteration?", "Še ena iteracija?"],
  further: ["Further results", "Dodatni izračuni"],
  functionalModel: ["Functional model", "Funkcionalni model"],
  stochasticModel: ["Stochastic model", "Stohastični model"],
  functionalSolution: ["Solving the functional model", "Rešitev funkcionalnega modela"],
  stochasticSolution: ["Solving the stochastic model", "Rešitev stohastičnega modela"],
  covariances: ["Covariance matrices", "Kovariančne matrike"],
  comparison: ["Both methods side by side", "Primerjava obeh izravnav"],
  growth: ["More and more measurements", "Vedno več meritev"],
  ellipses: ["Error ellipses", "Elipse pogreškov"],
  tests: ["Global test and blunders", "Globalni test in grobi pogreški"],
  coordinates: ["Adjusted coordinates", "Izravnane koordinate"],
  target: ["The result and its target", "Iskana količina in zahtevana natančnost"],
  budget: ["The variance to share", "Varianca, ki jo delimo"],
  required: ["Required precisions", "Potrebne natančnosti"],
  check: ["Check", "Kontrola"],
  experiment: ["Experiment", "Poskus"],
} satisfies Texts;

export const WEIGHTS = {
  equal: [
    "No precision is stated, so each observation gets the same unknown $\\sigma$.",
    "Natančnosti ne poznamo, zato vsako opazovanje dobi isti neznani $\\sigma$.",
  ],
  ratio: [
    "Only the proportions are known, so each deviation is written as a multiple of one unknown $\\sigma$ and then squared.",
    "Znana so le razmerja, zato vsak odklon izrazimo z istim neznanim $\\sigma$ in ga nato kvadriramo.",
  ],
  mixed: [
    "The diagonal holds the squared deviations. Lengths go in as metres and angles as radians, or the entries could not be compared.",
    "Na diagonali so kvadrati odklonov. Dolžine vnesemo v metrih in kote v radianih, sicer elementi ne bi bili primerljivi.",
  ],
  oneKind: [
    "The diagonal holds the squared deviations. All observations are of one kind, so their own unit can stay: it cancels in $\\mathbf{Q}$.",
    "Na diagonali so kvadrati odklonov. Ker so opazovanja istovrstna, lahko enota ostane, kakršna je: v $\\mathbf{Q}$ se okrajša.",
  ],
  uncorrelated: ["With no correlation, the rest is zero.", "Ker korelacij ni, so drugi elementi enaki nič."],
  correlated: [
    "Off the diagonal stands $\\sigma_{ij} = \\rho_{ij}\\,\\sigma_i\\,\\sigma_j$.",
    "Zunaj diagonale je $\\sigma_{ij} = \\rho_{ij}\\,\\sigma_i\\,\\sigma_j$.",
  ],
  reference: [
    "Any positive $\\sigma_0^2$ will do, since only the ratios of the weights matter. A good choice keeps the numbers simple.",
    "Ustreza vsak pozitiven $\\sigma_0^2$, saj štejejo le razmerja uteži. Z dobro izbiro ostanejo števila preprosta.",
  ],
  cofactors: [
    "Dividing by $\\sigma_0^2$ leaves each variance relative to the reference.",
    "Po deljenju s $\\sigma_0^2$ vsaka varianca pove, kolikšna je v primerjavi z referenčno.",
  ],
  weights: [
    "The inverse turns the scale round: the more precise an observation, the more it counts.",
    "Inverz lestvico obrne: natančnejše opazovanje ima večji vpliv.",
  ],
  levelling: [
    "The variance of a levelled height difference grows with the length of its line, so the weight is $p_i = 1/d_i$.",
    "Varianca nivelirane višinske razlike raste z dolžino linije, zato je utež $p_i = 1/d_i$.",
  ],
  statedWeights: [
    "The weights are stated, and go straight onto the diagonal.",
    "Uteži so podane in jih vpišemo neposredno na diagonalo.",
  ],
  cofactorsBack: ["The cofactors follow by inverting.", "Kofaktorje dobimo z invertiranjem."],
  whole: [
    "Multiplying all weights by one number changes no result. This factor makes them whole, as a $\\sigma_0^2$ that many times larger would have.",
    "Če vse uteži pomnožimo z istim številom, se rezultati ne spremenijo. S tem faktorjem postanejo cele, kakor bi bile pri tolikokrat večjem $\\sigma_0^2$.",
  ],
  alreadyWhole: [
    "The weights are already the smallest whole numbers with these ratios.",
    "Uteži so že najmanjša cela števila s temi razmerji.",
  ],
  noWhole: [
    "No small factor makes these weights whole, so $\\mathbf{P}$ stays as it is.",
    "Z nobenim majhnim faktorjem te uteži ne postanejo cele, zato $\\mathbf{P}$ ostane, kakršna je.",
  ],
  chosen: ["The reference variance is {reference}.", "Za referenčno varianco vzamemo {reference}."],
  identity: [
    "The observations are equally precise and independent, so each has the same weight.",
    "Opazovanja so enako natančna in neodvisna, zato ima vsako enako utež.",
  ],
} satisfies Texts;

export const PROPAGATION = {
  observations: [
    "The measured values go into $\\mathbf{x}$ in metres and radians, and their variances into $\\boldsymbol{\\Sigma}_{xx}$ in the same order.",
    "Merjene vrednosti zberemo v $\\mathbf{x}$ v metrih in radianih, njihove variance pa v enakem zaporedju v $\\boldsymbol{\\Sigma}_{xx}$.",
  ],
  sought: [
    "The quantities to compute make up $\\mathbf{y}$. Their order fixes the rows of every matrix below.",
    "Količine, ki jih računamo, tvorijo $\\mathbf{y}$. Njihovo zaporedje določa vrstice vseh nadaljnjih matrik.",
  ],
  functions: [
    "Each is written as a function of the observations and evaluated.",
    "Vsako izrazimo z opazovanji in jo izračunamo.",
  ],
  definitions: [
    "These intermediate quantities keep the formulas short:",
    "Formule skrajšamo s temi vmesnimi količinami:",
  ],
  jacobian: [
    "A partial derivative says how far a result moves when one observation does. Row by row they make $\\mathbf{J}$.",
    "Parcialni odvod pove, za koliko se premakne rezultat, ko se spremeni eno opazovanje. Odvodi po vrsticah tvorijo $\\mathbf{J}$.",
  ],
  moreDerivatives: [
    "The remaining derivatives follow the same pattern; select an entry to see its own.",
    "Preostali odvodi so podobni; za posamezen odvod izberite element matrike.",
  ],
  law: [
    "The Jacobian carries the observations’ uncertainty over to the results, and ties together those that share an observation.",
    "Jakobijeva matrika prenese negotovost opazovanj na rezultate in poveže tiste, ki izhajajo iz istega opazovanja.",
  ],
  deviations: [
    "The roots of the diagonal are the standard deviations. A covariance divided by both deviations is a correlation.",
    "Koreni diagonalnih elementov so standardni odkloni. Kovarianca, deljena s produktom obeh odklonov, je korelacija.",
  ],
  cross: [
    "The results are also correlated with what they were computed from. This matters when both go into a later computation.",
    "Rezultati so korelirani tudi s količinami, iz katerih so izračunani. To je pomembno, ko oboje uporabimo v poznejšem računu.",
  ],
} satisfies Texts;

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
  nothingFurther: ["The unknowns are all that this problem asks for.", "Naloga sprašuje le po neznankah."],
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

export const DESIGN = {
  target: [
    "The question runs backwards: the result’s precision is prescribed, and the observations’ is sought. Rough values are enough for planning.",
    "Vprašanje je obrnjeno: natančnost rezultata je predpisana, iščemo pa natančnost opazovanj. Za načrtovanje zadoščajo okvirne vrednosti.",
  ],
  equalShares: [
    "One equation cannot fix several deviations, so each observation is allowed an equal share of the result’s variance.",
    "Ena enačba ne more določiti več odklonov, zato vsakemu opazovanju dovolimo enak delež variance rezultata.",
  ],
  someFixed: [
    "The $k$ observations whose precision is fixed take their part first. The others share the rest equally.",
    "Najprej odštejemo delež tistih $k$ opazovanj, katerih natančnost je že določena. Druga opazovanja si ostanek razdelijo na enake dele.",
  ],
  exceeded: [
    "The fixed precisions alone use up the allowed variance, so no precision of the others can reach the target.",
    "Že določene natančnosti porabijo vso dovoljeno varianco, zato zahteve z drugimi opazovanji ni mogoče izpolniti.",
  ],
  allFixed: [
    "Every precision is fixed, so there is none to find. The check shows whether they meet the target.",
    "Vse natančnosti so določene, zato ni česa iskati. Kontrola pokaže, ali zahtevi zadoščajo.",
  ],
  flat: [
    "The derivative by {names} is zero: here the result does not depend on it, any precision will do, and it takes no share.",
    "Odvod po {names} je nič: rezultat tu od take količine ni odvisen, zato zadošča vsaka natančnost in delež ji ne pripada.",
  ],
  required: [
    "The more strongly the result depends on an observation, the more precise that one must be.",
    "Bolj ko je rezultat odvisen od nekega opazovanja, natančnejše mora biti to opazovanje.",
  ],
  check: [
    "Propagating these deviations forward must give back the target.",
    "Ko te odklone prenesemo na rezultat, moramo dobiti zahtevano natančnost.",
  ],
  chart: ["Each observation’s share of the allowed variance.", "Delež dovoljene variance po opazovanjih."],
} satisfies Texts;

export const ELLIPSES = {
  block: [
    "A point is rarely equally precise in all directions. Its two variances and their covariance describe an ellipse.",
    "Točka je le redko enako natančna v vseh smereh. Njeni varianci in kovarianca opisujejo elipso.",
  ],
  axes: [
    "The semi-axes are the roots of the eigenvalues. $\\theta$ runs from the $y$ axis towards $x$, and the signs of the numerator and denominator settle its quadrant; $\\nu$ is the major axis’s bearing.",
    "Polosi sta korena lastnih vrednosti. Kot $\\theta$ teče od osi $y$ proti osi $x$, kvadrant pa določata predznaka števca in imenovalca; $\\nu$ je smerni kot velike polosi.",
  ],
  circle: [
    "Where the axes are equal the ellipse is a circle, and has no $\\theta$.",
    "Kjer sta polosi enaki, je elipsa krožnica in nima kota $\\theta$.",
  ],
  chiSquare: [
    "The standard ellipse holds the true point only about 39\u00a0% of the time. For {level}\u00a0% its axes are stretched by a factor from $\\chi^2$, as the variance is known a priori.",
    "Standardna elipsa vsebuje pravo točko le v približno 39\u00a0% primerov. Za {level}\u00a0% polosi raztegnemo s faktorjem iz porazdelitve $\\chi^2$, saj varianco poznamo a-priori.",
  ],
  fisher: [
    "The standard ellipse holds the true point less than 40\u00a0% of the time. For {level}\u00a0% its axes are stretched by a factor from $F$, as the variance is estimated from the residuals.",
    "Standardna elipsa vsebuje pravo točko v manj kot 40\u00a0% primerov. Za {level}\u00a0% polosi raztegnemo s faktorjem iz porazdelitve $F$, saj je varianca ocenjena iz popravkov.",
  ],
  relative: [
    "A relative ellipse belongs to the coordinate differences of two points. The errors they share cancel in it.",
    "Relativna elipsa pripada koordinatnim razlikam dveh točk. Pogreški, ki so jima skupni, se v njej odštejejo.",
  ],
  legend: [
    "Standard ellipses are solid, confidence ellipses dashed, and relative ones stand halfway between their points.",
    "Standardne elipse so narisane s polno črto, elipse zaupanja črtkano, relativne pa na sredini med točkama.",
  ],
  loneLegend: [
    "The standard ellipse with its semi-axes, and the dashed confidence ellipse.",
    "Standardna elipsa s polosema in črtkana elipsa zaupanja.",
  ],
} satisfies Texts;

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
  one: [
    "By {symbol}, only {worst} exceeds the critical value.",
    "Po statistiki {symbol} presega kritično vrednost le {worst}.",
  ],
  several: [
    "Beyond the critical value of {symbol}: {flagged}. One blunder spreads into its neighbours’ residuals and makes good observations fail too, so leave out only the worst, {worst}.",
    "Nad kritično vrednostjo statistike {symbol}: {flagged}. En sam grobi pogrešek se prenese v popravke sosednjih opazovanj, zato testa ne prestanejo niti nekatera dobra. Izločimo le najslabše, {worst}.",
  ],
  tie: [
    "{worst} share the largest statistic, so the blunder cannot be located. That takes more observations.",
    "Največjo testno statistiko ima več opazovanj ({worst}), zato grobega pogreška ni mogoče locirati. Za to bi potrebovali več opazovanj.",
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

export const NETWORK = {
  placed: ["{method}: {names}.", "{method}: {names}."],
  given: ["Approximate values as given", "Podane približne vrednosti"],
  levelled: ["Heights carried along the levelling lines", "Višine, prenesene po nivelmanskih linijah"],
  polar: ["Placed as a polar point", "Določeno polarno"],
  intersection: ["Placed by intersection of directions", "Določeno z zunanjim urezom"],
  arcs: ["Placed by intersection of distances", "Določeno z ločnim presekom"],
  resection: ["Placed by resection", "Določeno z notranjim urezom"],
  traverse: ["Placed by a traverse fitted between known points", "Določeno s poligonom, vpetim med znane točke"],
  notation: [
    "$\\nu(\\dots)$ is the bearing from the first point to the second, and $o$ the orientation of a set of directions.",
    "$\\nu(\\dots)$ je smerni kot od prve točke proti drugi, $o$ pa orientacijski kot skupine smeri.",
  ],
  coordinates: [
    "The new points, with their standard deviations and the semi-axes of their standard ellipses.",
    "Nove točke s standardnimi odkloni in polosmi standardnih elips.",
  ],
  point: ["Point", "Točka"],
  map: [
    "Map of the network: fixed points are triangles, new points circles, and lines are observations.",
    "Skica mreže: dane točke so trikotniki, nove krožci, črte pa opazovanja.",
  ],
  legend: [
    "Triangles are fixed points and circles new ones. An observation that fails its test is drawn thick and dashed.",
    "Trikotniki so dane točke, krožci nove. Opazovanje, ki testa ne prestane, je narisano debelo in črtkano.",
  ],
  points: ["The points with their error ellipses.", "Točke z elipsami pogreškov."],
} satisfies Texts;

export const TASK = {
  task: ["The task", "Naloga"],
  untitled: ["Untitled problem", "Naloga brez naslova"],
  observations: ["Observations: {list}.", "Opazovanja: {list}."],
  constants: ["Given without error: {list}.", "Dano brez pogreškov: {list}."],
  correlations: ["Correlations: {list}.", "Korelacije: {list}."],
  approximations: ["Approximate values: {list}.", "Približne vrednosti: {list}."],
  target: ["Required: {list}.", "Zahtevano: {list}."],
  optional: ["optional", "neobvezno"],
  magnified: ["ellipses × {factor}", "elipse × {factor}"],
  answer: ["Answer", "Rezultat"],
} satisfies Texts;

export const METHOD_NAMES = {
  weights: ["Weights", "Uteži"],
  propagation: ["Propagation of variances", "Prenos varianc in kovarianc"],
  design: ["Required precision", "Potrebna natančnost"],
  parametric: ["Parametric adjustment", "Posredna izravnava"],
  condition: ["Condition adjustment", "Pogojna izravnava"],
  general: ["General model", "Splošni model"],
  ellipses: ["Error ellipses", "Elipse pogreškov"],
  tests: ["Tests and blunders", "Testi in grobi pogreški"],
  network: ["Survey networks", "Geodetske mreže"],
} satisfies Texts;
