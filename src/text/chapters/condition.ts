import type { Texts } from "../message";

export const ON_CONDITION = {
  lede: [
    "Observations often have to satisfy a condition: for example, the angles of a triangle must add up to {halfTurn}. Measured values have errors, so they do not satisfy the condition exactly. A condition adjustment adds a small residual to each observation, so that every condition is satisfied exactly. It uses no unknowns.",
    "Opazovanja morajo pogosto izpolniti kak pogoj: vsota kotov v trikotniku mora biti na primer {halfTurn}. Ker imajo merjene vrednosti pogreške, tega pogoja ne izpolnijo povsem. Pri pogojni izravnavi vsakemu opazovanju prištejemo majhen popravek, tako da so vsi pogoji natančno izpolnjeni. Neznank pri tem ne uvajamo.",
  ],
  caption: [
    "Two measured parts of a distance must add up to 100 m. The axes show their residuals, $v_a$ and $v_b$. Every point on the slanted line satisfies this condition, and the adjustment chooses the marked point. The derivation at the end of this page explains the ellipses.",
    "Vsota dveh izmerjenih delov daljice mora biti 100 m. Na oseh sta njuna popravka, $v_a$ in $v_b$. Vsaka točka na poševni premici izpolni ta pogoj, izravnava pa izbere označeno točko. Elipse pojasnimo v izpeljavi na koncu strani.",
  ],
  firstSigma: ["$\\sigma_a$ of part $a$", "$\\sigma_a$ za del $a$"],
  secondSigma: ["$\\sigma_b$ of part $b$", "$\\sigma_b$ za del $b$"],
  gap: ["Misclosure $f$", "Odstopanje $f$"],

  story: [
    "A line is known to be exactly 100 m long. It was measured in two parts, $a$ = {a} and $b$ = {b}, with the standard deviations $\\sigma_a$ = {firstSigma} and $\\sigma_b$ = {secondSigma}. The parts do not add up to 100 m, so we adjust them. The sliders under the figure change these numbers.",
    "Vemo, da je daljica dolga natanko 100 m. Izmerili smo jo v dveh delih, $a$ = {a} in $b$ = {b}, s standardnima odklonoma $\\sigma_a$ = {firstSigma} in $\\sigma_b$ = {secondSigma}. Vsota delov ni 100 m, zato meritvi izravnamo. Podatke lahko spreminjate z drsniki pod sliko.",
  ],
  count: [
    "First count the conditions. There are $n = 2$ observations. One would be enough, because the other part is the rest of the 100 m, so $n_0 = 1$. That leaves $r = n - n_0 = 1$ redundant observation. **Each redundant observation gives one condition.**",
    "Najprej ugotovimo, koliko je pogojev. Imamo $n = 2$ opazovanji. Zadoščalo bi eno, saj je drugi del razlika do 100 m, zato je $n_0 = 1$. Ostane $r = n - n_0 = 1$ nadštevilno opazovanje. **Vsako nadštevilno opazovanje da en pogoj.**",
  ],
  write: [
    "Write the condition for the adjusted observations, with all terms on the left side. An adjusted observation has a hat. It is the measured value plus its residual: $\\hat{a} = a + v_a$.",
    "Pogojno enačbo zapišemo za izravnana opazovanja, z vsemi členi na levi strani. Izravnano opazovanje je vsota merjene vrednosti in popravka. Označimo ga s strešico: $\\hat{a} = a + v_a$.",
  ],
  separate: [
    "Replace $\\hat{a}$ with $a + v_a$ and $\\hat{b}$ with $b + v_b$. Keep the residuals on the left, and move the numbers to the right, where they **change sign**. The right side is the misclosure $f$.",
    "Namesto $\\hat{a}$ vstavimo $a + v_a$, namesto $\\hat{b}$ pa $b + v_b$. Popravka pustimo na levi, števila pa prenesemo na desno, kjer **spremenijo predznak**. Desna stran je odstopanje $f$.",
  ],
  matrixForm: [
    "In matrix form this is $\\mathbf{A}\\mathbf{v} = \\mathbf{f}$. The matrix $\\mathbf{A}$ holds the coefficients of the residuals. It has a row for each condition and a column for each observation.",
    "V matrični obliki je to $\\mathbf{A}\\mathbf{v} = \\mathbf{f}$. V matriki $\\mathbf{A}$ so koeficienti pri popravkih. Matrika ima za vsak pogoj eno vrstico, za vsako opazovanje pa en stolpec.",
  ],
  cofactors: [
    "The cofactor matrix $\\mathbf{Q}$ describes the precision of the observations. **Square each standard deviation**, divide by a reference variance, and put the results on the diagonal. Any reference variance will do; we take $\\sigma_0^2 = 1\\,\\mathrm{cm}^2$.",
    "Natančnost opazovanj opišemo z matriko kofaktorjev $\\mathbf{Q}$. **Vsak standardni odklon kvadriramo**, kvadrat delimo z referenčno varianco in rezultat vpišemo na diagonalo. Referenčna varianca je poljubna; vzamemo $\\sigma_0^2 = 1\\,\\mathrm{cm}^2$.",
  ],
  fromWeights: [
    "Some tasks give weights $p$ instead of standard deviations. Then **each cofactor is the reciprocal of the weight**: $q = 1/p$. For example, a levelling line of length $d$ has the weight $p = 1/d$, so its cofactor is $q = d$.",
    "V nekaterih nalogah so namesto standardnih odklonov dane uteži $p$. Takrat je **vsak kofaktor obratna vrednost uteži**: $q = 1/p$. Nivelmanska linija z dolžino $d$ ima na primer utež $p = 1/d$, zato je njen kofaktor $q = d$.",
  ],
  correlate: [
    "Compute $\\mathbf{Q}_e$, the cofactor matrix of the misclosures, and its inverse $\\mathbf{P}_e$. Then compute the correlates $\\mathbf{k}$. These are auxiliary numbers, one for each condition, from which we get the residuals. With one condition, $\\mathbf{Q}_e$ is a single number: here the sum of the two cofactors.",
    "Izračunamo matriko kofaktorjev odstopanj $\\mathbf{Q}_e$, njen inverz $\\mathbf{P}_e$ in nato korelate $\\mathbf{k}$. Korelate so pomožna števila, iz katerih dobimo popravke. Vsak pogoj ima eno korelato. Pri enem pogoju je $\\mathbf{Q}_e$ eno samo število, tu kar vsota obeh kofaktorjev.",
  ],
  residuals: [
    "Compute the residuals, and add them to the observations. Here each residual is the observation’s cofactor times $k$.",
    "Izračunamo popravka in ju prištejemo opazovanjema. Vsak popravek je tu produkt kofaktorja opazovanja in korelate $k$.",
  ],
  check: [
    "Check that the adjusted parts add up to 100 m. The misclosure has been divided in proportion to the variances, so a larger variance means a larger residual.",
    "Za kontrolo preverimo, da je vsota izravnanih delov 100 m. Odstopanje smo razdelili sorazmerno z variancama: večja ko je varianca, večji je popravek.",
  ],

  finding: ["How to count and find the conditions", "Kako preštejemo in poiščemo pogoje"],
  fewest: [
    "To find $n_0$, sketch the figure, adding one observation at a time. Stop as soon as the figure is determined, and count the observations that you used. **Values given without error do not count as observations.** These cases are the most common:",
    "Število $n_0$ določimo tako, da na skico dodajamo po eno opazovanje in se ustavimo, ko je lik enolično določen. **Količin, ki so dane brez pogreškov, ne štejemo med opazovanja.** Najpogostejši primeri so:",
  ],
  sought: ["To determine", "Določamo"],
  needed: ["$n_0$", "$n_0$"],
  oneQuantity: ["one distance or angle", "eno dolžino ali kot"],
  shape: ["a triangle’s shape (angles only)", "obliko trikotnika (le koti)"],
  shapeAndSize: ["a triangle’s shape and size", "obliko in velikost trikotnika"],
  rightTriangle: ["a right triangle’s shape and size", "obliko in velikost pravokotnega trikotnika"],
  eachHeight: ["each new height", "vsako novo višino"],
  eachPoint: ["each new point in the plane", "vsako novo točko v ravnini"],
  method: [
    "To find the conditions, choose $n_0$ observations that determine the figure. Then take the other $r$ observations one at a time. For each one, write an equation that links it to the observations that you have already used. Every equation then contains a new observation, so **no condition follows from the others**.",
    "Pogoje poiščemo tako, da izberemo $n_0$ opazovanj, ki lik določajo. Nato po vrsti jemljemo preostalih $r$ opazovanj in za vsako zapišemo enačbo, ki to opazovanje poveže s prejšnjimi opazovanji. V vsaki enačbi tako nastopi novo opazovanje, zato **noben pogoj ne sledi iz drugih**.",
  ],
  kinds: [
    "Most conditions come from the following rules. Two measurements of one quantity must be equal after the adjustment. The angles of a triangle add up to {halfTurn}, and the angles around a point to {fullTurn}. The height differences around a closed loop add up to zero. The sides and angles of a triangle satisfy the sine and cosine rules.",
    "Večino pogojev dobimo iz naslednjih pravil. Dve meritvi iste količine morata biti po izravnavi enaki. Vsota kotov v trikotniku je {halfTurn}, vsota kotov okoli točke pa {fullTurn}. Vsota višinskih razlik v zaključeni zanki je nič. Za stranice in kote trikotnika veljata sinusni in kosinusni izrek.",
  ],

  twoConditions: ["An example with two conditions", "Zgled z dvema pogojema"],
  levelling: [
    "Four height differences were levelled, with equal precision, between the benchmark $A$ and the new points $B$ and $C$.",
    "Med reperjem $A$ ter novima točkama $B$ in $C$ smo z enako natančnostjo nivelirali štiri višinske razlike.",
  ],
  sketch: ["Each arrow shows the direction of levelling.", "Puščice kažejo smer niveliranja."],
  loops: [
    "There are two new heights, so $n_0 = 2$ and $r = 4 - 2 = 2$. The height differences $h_1$ and $h_2$ already determine the heights of $B$ and $C$. Then $h_3$ closes the loop $ABCA$, and $h_4$ closes the loop $ACA$. Go around each loop and add up its height differences. **When you go against an arrow, subtract that height difference.**",
    "Novi višini sta dve, zato je $n_0 = 2$ in $r = 4 - 2 = 2$. Za določitev točk $B$ in $C$ zadoščata $h_1$ in $h_2$. Nato $h_3$ zaključi zanko $ABCA$, $h_4$ pa zanko $ACA$. V vsaki zanki višinske razlike seštejemo. **Če gremo proti smeri puščice, višinsko razliko odštejemo.**",
  ],
  dependent: [
    "There is a third loop, $\\hat{h}_1 + \\hat{h}_2 + \\hat{h}_4 = 0$. Do not use it as a third condition, because it is just the sum of the two conditions above. Any two of the three loops give the same residuals.",
    "Obstaja še tretja zanka, $\\hat{h}_1 + \\hat{h}_2 + \\hat{h}_4 = 0$. Te enačbe ne dodamo, saj je le vsota zgornjih dveh pogojev. Kateri koli dve od treh zank dasta iste popravke.",
  ],
  loopMatrices: [
    "Copy the coefficients into the matrix $\\mathbf{A}$, with 0 where an observation does not appear. To get $\\mathbf{f}$, put the measured values into each condition, and **change the sign**.",
    "Koeficiente prepišemo v $\\mathbf{A}$; kjer opazovanje ne nastopa, vpišemo 0. Vektor $\\mathbf{f}$ dobimo tako, da v oba pogoja vstavimo merjene vrednosti in rezultatoma **spremenimo predznak**.",
  ],
  loopSolution: [
    "The precisions are equal, so $\\mathbf{Q}$ is the identity matrix and drops out of the products.",
    "Natančnosti so enake, zato je $\\mathbf{Q}$ enotska matrika in jo v produktih lahko izpustimo.",
  ],
  loopInverse: [
    "To invert a $2 \\times 2$ matrix, exchange the two entries on its diagonal, change the signs of the other two, and divide all four by the determinant. Here the determinant is $3 \\cdot 2 - (-1)^2 = 5$.",
    "Matriko velikosti $2 \\times 2$ invertiramo tako, da elementa na diagonali zamenjamo med seboj, preostalima dvema spremenimo predznak in vse štiri delimo z determinanto. Ta je tu $3 \\cdot 2 - (-1)^2 = 5$.",
  ],
  loopCheck: [
    "Add the residuals to the observations, and check that both loops now close.",
    "Popravke prištejemo opazovanjem in preverimo, da se obe zanki zdaj zapreta.",
  ],

  nonlinear: ["When a condition is nonlinear", "Ko je pogoj nelinearen"],
  triangle: [
    "All three sides of a right triangle were measured: $a$ = {a}, $b$ = {b} and the hypotenuse $c$ = {c}. Two sides determine the triangle, so there is one condition, Pythagoras’ theorem.",
    "V pravokotnem trikotniku smo izmerili vse tri stranice: $a$ = {a}, $b$ = {b} in hipotenuzo $c$ = {c}. Za določitev trikotnika zadoščata dve stranici, zato imamo en pogoj, Pitagorov izrek.",
  ],
  linearise: [
    "This condition contains squares, so we must linearise it. To get $\\mathbf{A}$, differentiate $F$ with respect to each observation, and put in the measured values. Find $\\mathbf{f}$ as before.",
    "V tem pogoju nastopajo kvadrati, zato koeficientov ne moremo kar prepisati. Pogoj moramo linearizirati. Matriko $\\mathbf{A}$ dobimo tako, da $F$ odvajamo po vsakem opazovanju in vstavimo merjene vrednosti. Vektor $\\mathbf{f}$ dobimo enako kot prej.",
  ],
  sameSteps: [
    "The remaining steps do not change. If a condition contains angles, **convert them and their standard deviations to radians**.",
    "Nadaljnji koraki ostanejo enaki. Če v pogoju nastopajo koti, **jih skupaj z njihovimi standardnimi odkloni pretvorimo v radiane**.",
  ],

  leastSquares: [
    "There are fewer conditions than residuals, so many sets of residuals satisfy $\\mathbf{A}\\mathbf{v} = \\mathbf{f}$. In the first figure, each point on the line is one such set. Least squares chooses the set with the smallest weighted sum of squares $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$, where $\\mathbf{P} = \\mathbf{Q}^{-1}$.",
    "Pogojev je manj kot popravkov, zato ima sistem $\\mathbf{A}\\mathbf{v} = \\mathbf{f}$ neskončno mnogo rešitev. Na prvi sliki je vsaka točka na premici ena od teh rešitev. Po metodi najmanjših kvadratov izberemo rešitev z najmanjšo uteženo vsoto kvadratov $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$, kjer je $\\mathbf{P} = \\mathbf{Q}^{-1}$.",
  ],
  ellipses: [
    "In that figure, all points on one ellipse have the same weighted sum of squares. A larger ellipse has a larger sum. So the solution is the point where the smallest possible ellipse touches the line.",
    "Na tej sliki imajo vse točke na isti elipsi enako uteženo vsoto kvadratov. Večja ko je elipsa, večja je vsota. Rešitev je zato točka, v kateri se premice dotakne najmanjša možna elipsa.",
  ],
  lagrange: [
    "Find this minimum by Lagrange’s method. Multiply each condition by $-2k$, where $k$ is its correlate, and add the product to the sum of squares. Then set the derivative with respect to $\\mathbf{v}$ to zero:",
    "Ta minimum poiščemo z Lagrangeevo metodo. Vsak pogoj pomnožimo z $-2k$, kjer je $k$ njegova korelata. Produkte prištejemo vsoti kvadratov. Nato odvod po $\\mathbf{v}$ izenačimo z nič:",
  ],
  solve: [
    "Put this $\\mathbf{v}$ into $\\mathbf{A}\\mathbf{v} = \\mathbf{f}$. That gives $r$ equations for the $r$ correlates:",
    "Dobljeni izraz za popravke vstavimo v enačbo $\\mathbf{A}\\mathbf{v} = \\mathbf{f}$. Tako dobimo $r$ enačb za $r$ korelat:",
  ],
  choice: [
    "A parametric adjustment of the same data gives the same residuals. The condition adjustment is less work when there are few conditions, because the matrix to invert is only $r \\times r$.",
    "Posredna izravnava istih podatkov da iste popravke. Kadar je pogojev malo, je s pogojno izravnavo manj dela, saj invertiramo le matriko velikosti $r \\times r$.",
  ],

  askEqual: [
    "In the first example, part $a$ is about 40 m long and part $b$ about 60 m. If both have the same standard deviation, which gets the larger residual?",
    "V prvem zgledu je del $a$ dolg približno 40 m, del $b$ pa približno 60 m. Kateri dobi večji popravek, če imata enak standardni odklon?",
  ],
  shorter: ["The shorter part", "Krajši del"],
  longer: ["The longer part", "Daljši del"],
  alike: ["The residuals are equal", "Popravka sta enaka"],
  whyEqual: [
    "The misclosure is divided according to the variances, not the lengths. With $f$ = 5 cm, each part gets {each}.",
    "Odstopanje razdelimo v razmerju varianc; dolžini delov na to ne vplivata. Pri $f$ = 5 cm dobi vsak del {each}.",
  ],
  askTriple: [
    "Now $\\sigma_b$ is three times as large as $\\sigma_a$. What share of the misclosure goes into the residual of $b$?",
    "Zdaj je $\\sigma_b$ trikrat večji od $\\sigma_a$. Kolikšen delež odstopanja odpade na popravek dela $b$?",
  ],
  oneQuarter: ["25 %", "25 %"],
  threeQuarters: ["75 %", "75 %"],
  nineTenths: ["90 %", "90 %"],
  whyTriple: [
    "The variances are in the ratio 1 : 9, so $b$ gets nine tenths. The residuals are $v_a$ = {first} and $v_b$ = {second}.",
    "Varianci sta v razmerju 1 : 9, zato dobi $b$ devet desetin. Popravka sta $v_a$ = {first} in $v_b$ = {second}.",
  ],
  askBoth: [
    "Both standard deviations double. What happens to the residuals?",
    "Oba standardna odklona se podvojita. Kaj se zgodi s popravkoma?",
  ],
  twice: ["They double", "Podvojita se"],
  unchanged: ["They stay the same", "Ostaneta enaka"],
  whyBoth: [
    "The residuals depend only on the misclosure and on the ratio of the variances, and neither has changed.",
    "Popravka sta odvisna le od odstopanja in od razmerja varianc, to dvoje pa se ni spremenilo.",
  ],
} satisfies Texts;
