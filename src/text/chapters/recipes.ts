import type { Texts } from "../message";

/** What the recipes say besides the sentences that they share with the steps of a sheet. */
export const RECIPE = {
  title: ["Recipe: {method}", "Postopek: {method}"],
  toChapter: ["Read the chapter, with an example in numbers →", "Preberite poglavje s številskim zgledom →"],

  deviations: [
    "Write down the standard deviation of each observation. If none is given, take them all as equal. If only their ratios are given, write each standard deviation as a multiple of the same $\\sigma$.",
    "Zapišemo standardni odklon vsakega opazovanja. Če odkloni niso podani, vzamemo, da so vsi enaki. Če so podana le razmerja med odkloni, vsak odklon zapišemo kot večkratnik istega $\\sigma$.",
  ],
  covariance: [
    "If there are both lengths and angles, **convert them to metres and radians**. Then **square each standard deviation**, and put these variances on the diagonal of $\\boldsymbol{\\Sigma}$. The other entries are 0, unless a correlation $\\rho_{ij}$ is given.",
    "Če nastopajo dolžine in koti, jih **pretvorimo v metre in radiane**. Nato **vsak standardni odklon kvadriramo** in dobljene variance vpišemo na diagonalo matrike $\\boldsymbol{\\Sigma}$. Elementi zunaj diagonale so 0, razen če je podana korelacija $\\rho_{ij}$.",
  ],
  invert: [
    "Invert $\\mathbf{Q}$. Without correlations, just take the reciprocal of each diagonal entry. With correlations, **invert the whole matrix**.",
    "Matriko $\\mathbf{Q}$ invertiramo. Če korelacij ni, vzamemo kar obratno vrednost vsakega diagonalnega elementa. Če so opazovanja korelirana, **invertiramo celotno matriko**.",
  ],
  levelling: [
    "In levelling you can skip the steps above. Take the weights from the lengths $d_i$ of the levelling lines, and **do not square the lengths**.",
    "Pri nivelmanu lahko zgornje korake izpustimo. Uteži določimo iz dolžin nivelmanskih linij $d_i$, pri čemer **dolžin ne kvadriramo**.",
  ],

  functions: [
    "Write each quantity to be found as a function of the **original observations**, and compute its value.",
    "Vsako iskano količino izrazimo s **prvotnimi opazovanji** in izračunamo njeno vrednost.",
  ],
  trueErrors: [
    "Multiply each derivative by the true error of its observation. For each result, add the products **with their signs, without squaring them**.",
    "Vsak odvod pomnožimo s pravim pogreškom opazovanja, po katerem smo odvajali. Produkte v vsaki vrstici seštejemo **s predznaki in brez kvadriranja**.",
  ],
  derivatives: [
    "Differentiate the function with respect to each of the $n$ observations, and put in the rough values.",
    "Funkcijo odvajamo po vsakem od $n$ opazovanj in vstavimo okvirne vrednosti.",
  ],
  remainder: ["In the formula, this remainder is $R$.", "V formuli je ta ostanek označen z $R$."],
  inRadians: ["**For an angle, the result is in radians.**", "**Pri kotu dobimo rezultat v radianih.**"],

  weights: [
    "Put the observations into the vector $\\mathbf{l}$, with **lengths in metres and angles in radians**. Compute their weights from **the squares of the standard deviations**.",
    "Opazovanja zapišemo v vektor $\\mathbf{l}$, **dolžine v metrih in kote v radianih**. Uteži izračunamo iz **kvadratov standardnih odklonov**.",
  ],
  cofactors: [
    "Put the observations into the vector $\\mathbf{l}$, with **lengths in metres and angles in radians**. **Square the standard deviations**, and divide by a reference variance $\\sigma_0^2$ of your choice. These cofactors go on the diagonal of $\\mathbf{Q}$.",
    "Opazovanja zapišemo v vektor $\\mathbf{l}$, **dolžine v metrih in kote v radianih**. **Standardne odklone kvadriramo** in kvadrate delimo s poljubno izbrano referenčno varianco $\\sigma_0^2$. Dobljene kofaktorje vpišemo na diagonalo matrike $\\mathbf{Q}$.",
  ],
  observationEquations: [
    "Write one observation equation for each observation.",
    "Za vsako opazovanje zapišemo eno enačbo popravkov.",
  ],
  formulaOfObservation: [
    "Here $g_i$ is the formula that computes observation $i$ from the unknowns.",
    "Pri tem je $g_i$ formula, s katero $i$-to opazovanje izračunamo iz neznank.",
  ],
  linearise: [
    "To get $\\mathbf{B}$, differentiate each equation (a row) with respect to each unknown (a column), and put in the approximate values.",
    "Za matriko $\\mathbf{B}$ vsako enačbo (vrstica) odvajamo po vsaki neznanki (stolpec) in vstavimo približne vrednosti.",
  ],
  normalEquations: ["Form the normal equations.", "Sestavimo normalne enačbe."],
  residuals: ["Compute the residuals.", "Izračunamo popravke opazovanj."],
  conditions: [
    "**No condition may follow from the others.** Move all terms to the left side.",
    "**Noben pogoj ne sme slediti iz drugih.** Vse člene prenesemo na levo stran.",
  ],
  lineariseConditions: [
    "To get $\\mathbf{A}$, differentiate each condition (a row) with respect to each observation (a column), and put in the measured values.",
    "Za matriko $\\mathbf{A}$ vsako pogojno enačbo (vrstica) odvajamo po vsakem opazovanju (stolpec) in vstavimo merjene vrednosti.",
  ],
  correlates: [
    "Compute the correlates $\\mathbf{k}$, one for each condition. **Use $\\mathbf{Q}$ here, not $\\mathbf{P}$.**",
    "Izračunamo korelate $\\mathbf{k}$, za vsak pogoj eno. **Tu uporabimo $\\mathbf{Q}$, ne $\\mathbf{P}$.**",
  ],
  check: [
    "As a check, put the adjusted values into the original equations. If a nonlinear equation is still not satisfied, repeat the adjustment from the adjusted values.",
    "Za kontrolo vstavimo izravnane vrednosti v prvotne enačbe. Če nelinearna enačba še ni izpolnjena, izravnavo ponovimo z izravnanimi vrednostmi.",
  ],
  generalUnknowns: [
    "Choose $u$ unknowns, and give each an approximate value.",
    "Izberemo $u$ neznank in vsaki določimo približno vrednost.",
  ],
  lineariseGeneral: [
    "Move all terms to the left side. Differentiate each equation (a row) with respect to the observations to get $\\mathbf{A}$, and with respect to the unknowns to get $\\mathbf{B}$.",
    "Vse člene prenesemo na levo stran. Vsako enačbo (vrstica) odvajamo po opazovanjih, da dobimo $\\mathbf{A}$, in po neznankah, da dobimo $\\mathbf{B}$.",
  ],

  functionalModel: [
    "Set up the functional model: write the equations and linearise them.",
    "Nastavimo funkcionalni model: zapišemo enačbe in jih lineariziramo.",
  ],
  stochasticModel: [
    "Set up the stochastic model: form $\\boldsymbol{\\Sigma}$, choose $\\sigma_0^2$, and compute $\\mathbf{Q}$ and $\\mathbf{P}$.",
    "Nastavimo stohastični model: sestavimo $\\boldsymbol{\\Sigma}$, izberemo $\\sigma_0^2$ ter izračunamo $\\mathbf{Q}$ in $\\mathbf{P}$.",
  ],
  adjust: [
    "Adjust: compute the unknowns (if there are any), the residuals and the adjusted observations.",
    "Izravnamo: izračunamo neznanke (če jih imamo), popravke in izravnana opazovanja.",
  ],
  afterParametric: [
    "Compute the cofactor matrices of the results. After a parametric adjustment:",
    "Izračunamo matrike kofaktorjev rezultatov. Po posredni izravnavi:",
  ],
  afterCondition: ["After a condition adjustment:", "Po pogojni izravnavi:"],
  scale: [
    "Multiply each cofactor matrix by a reference variance $\\sigma^2$. Use the one that the task names: the a-priori $\\sigma_0^2$ or the a-posteriori $\\hat{\\sigma}_0^2$.",
    "Vsako matriko kofaktorjev pomnožimo z referenčno varianco $\\sigma^2$. Uporabimo tisto, ki jo zahteva naloga: a-priori $\\sigma_0^2$ ali a-posteriori $\\hat{\\sigma}_0^2$.",
  ],

  pointCovariance: [
    "From the covariance matrix, take the point’s variances $\\sigma_y^2$ and $\\sigma_x^2$, and their covariance $\\sigma_{yx}$.",
    "Iz kovariančne matrike izpišemo varianci koordinat točke, $\\sigma_y^2$ in $\\sigma_x^2$, ter kovarianco $\\sigma_{yx}$.",
  ],
  eigenvalues: ["Compute the two eigenvalues.", "Izračunamo obe lastni vrednosti."],
  semiAxes: ["**Take their square roots** to get the semi-axes.", "**Lastni vrednosti korenimo** in dobimo polosi."],
  theta: [
    "Compute the angle $\\theta$ of the major axis, measured from the $y$ axis towards the $x$ axis. **Choose the quadrant of $2\\theta$** from the signs of the numerator and the denominator, and only then divide by 2.",
    "Smer velike polosi opišemo s kotom $\\theta$, ki ga štejemo od osi $y$ proti osi $x$. **Kvadrant kota $2\\theta$ določimo** iz predznakov števca in imenovalca. Šele nato delimo z 2.",
  ],
  bearing: ["Compute the bearing of the major axis.", "Izračunamo smerni kot velike polosi."],

  level: [
    "Adjust the observations, and choose the significance level $\\alpha$, usually 5\u00a0%.",
    "Opazovanja izravnamo in izberemo stopnjo značilnosti $\\alpha$, navadno 5\u00a0%.",
  ],
  global: [
    "For the global test, divide the a-posteriori reference variance by the a-priori one. From a table of the $\\chi^2$ distribution with $r$ degrees of freedom, read the values for the probabilities $\\alpha/2$ and $1 - \\alpha/2$. These values are called quantiles. Divide them by $r$ to get two bounds. The test passes if the ratio of the variances lies between these bounds:",
    "Pri globalnem testu referenčno varianco a-posteriori delimo z varianco a-priori. Iz preglednice porazdelitve $\\chi^2$ z $r$ prostostnimi stopnjami odčitamo vrednosti za verjetnosti $\\alpha/2$ in $1 - \\alpha/2$. Pravimo jima kvantila. Delimo ju z $r$, da dobimo meji. Test je uspešen, če razmerje varianc leži med naslednjima mejama:",
  ],
  eachResidual: [
    "For the $w$ test, divide each residual by **the standard deviation of that residual**, not of the observation. Call the quotient $w_i$. The observation passes if $|w_i|$ is below the critical value $N_{1-\\alpha/2}$, which you read from a table of the normal distribution.",
    "Pri testu $w$ vsak popravek delimo s **standardnim odklonom tega popravka**, ne s standardnim odklonom opazovanja. Količnik označimo z $w_i$. Opazovanje test prestane, če je $|w_i|$ pod kritično vrednostjo $N_{1-\\alpha/2}$, ki jo odčitamo iz preglednice normalne porazdelitve.",
  ],
  tau: [
    "If no standard deviations are given, use the $\\tau$ test instead of the global test and the $w$ test. The $\\tau$ test works like the $w$ test, but uses $\\hat\\sigma_0$ and a table of the $\\tau$ distribution.",
    "Če standardni odkloni niso podani, namesto zgornjih dveh testov uporabimo test $\\tau$. Poteka kot test $w$, le da namesto $\\sigma_0$ uporabimo $\\hat\\sigma_0$, kritično vrednost pa odčitamo iz preglednice porazdelitve $\\tau$.",
  ],
  leaveOut: [
    "If several observations fail, **leave out only the worst**: the one whose test statistic has the largest absolute value. Then adjust and test again.",
    "Če kritično vrednost preseže več opazovanj, **izločimo le eno**, in sicer tisto, katerega testna statistika je po absolutni vrednosti največja. Nato znova izravnamo in testiramo.",
  ],

  networkUnknowns: [
    "Take the coordinates or heights of the new points as the unknowns. **Add one orientation unknown for each set of directions.** The directions read in one set-up of the instrument form a set. The orientation is the bearing of the zero of the horizontal circle.",
    "Za neznanke vzamemo koordinate oziroma višine novih točk. **Za vsako skupino smeri dodamo še orientacijski kot.** Ta kot štejemo od severa do ničle na horizontalnem krogu instrumenta.",
  ],
  datum: [
    "Define the datum, that is, fix the position of the network. Usually you fix it with known points. If there are none, the network is called a free network. Its position is then fixed with extra equations, called inner constraints.",
    "Določimo geodetski datum, torej lego mreže. Uporabimo dovolj danih točk. Če jih ni (prosta mreža), lego določimo z dodatnimi enačbami, ki jim pravimo notranje vezi.",
  ],
  networkApproximations: [
    "Compute approximate coordinates from the observations, one point after another. **$y$ points east, $x$ points north, and bearings run clockwise from north.**",
    "Iz opazovanj izračunamo približne koordinate, točko za točko. **Os $y$ kaže proti vzhodu, os $x$ proti severu, smerne kote pa štejemo od severa v smeri urnega kazalca.**",
  ],
  networkEquations: [
    "Write one equation for each height difference $\\Delta h$, distance $d$ and direction $r$. Here $\\nu$ is the bearing and $o$ the orientation unknown.",
    "Za vsako višinsko razliko $\\Delta h$, dolžino $d$ in smer $r$ zapišemo enačbo popravkov. Oznaka $\\nu$ pomeni smerni kot, oznaka $o$ pa orientacijski kot.",
  ],
  networkAdjust: [
    "Solve the equations by a parametric adjustment, with **lengths in metres and angles in radians**. Repeat until the corrections are negligible.",
    "Enačbe rešimo s posredno izravnavo, pri čemer so **dolžine v metrih in koti v radianih**. Račun ponavljamo, dokler popravki koordinat ne postanejo zanemarljivi.",
  ],
  networkResults: [
    "Test for blunders. Then give the coordinates with their standard deviations and error ellipses.",
    "S testi poiščemo grobe pogreške. Nato zapišemo koordinate s standardnimi odkloni in elipsami pogreškov.",
  ],
} satisfies Texts;
