import type { Texts } from "../message";

export const ON_GENERAL = {
  lede: [
    "In a parametric adjustment each equation has exactly one observation. In a condition adjustment the equations have no unknowns. The general model has neither restriction: one equation may contain several observations and several unknowns. A typical use is fitting a line to points when both coordinates of each point were measured.",
    "Pri posredni izravnavi nastopa v vsaki enačbi natanko eno opazovanje. Pri pogojni izravnavi v enačbah ni neznank. Splošni model teh omejitev nima: v isti enačbi je lahko več opazovanj in več neznank. Značilen primer je izravnava premice skozi točke, ki smo jim izmerili obe koordinati.",
  ],
  caption: [
    "Five measured points and the fitted line $x = a + b\\,y$. The residuals move each point onto the line. The axes of the ellipse around each point are in the ratio $\\sigma_y : \\sigma_x$. The ellipse touches the line at the adjusted point.",
    "Pet izmerjenih točk in izravnana premica $x = a + b\\,y$. Popravki vsako točko premaknejo na premico. Elipsa okoli točke ima osi v razmerju $\\sigma_y : \\sigma_x$ in se premice dotika v izravnani točki.",
  ],
  east: ["$\\sigma_y$ of every $y$", "$\\sigma_y$ koordinat $y$"],
  north: ["$\\sigma_x$ of every $x$", "$\\sigma_x$ koordinat $x$"],
  middle: ["$x_3$ of point 3", "$x_3$ točke 3"],

  story: [
    "Both coordinates of five points were measured, with $\\sigma_y$ = {east} and $\\sigma_x$ = {north}. We want the line $x = a + b\\,y$ through them. The measured points $(y;\\,x)$, in metres, are:",
    "Petim točkam smo izmerili obe koordinati, s $\\sigma_y$ = {east} in $\\sigma_x$ = {north}. Iščemo premico $x = a + b\\,y$, ki se tem točkam najbolje prilega. Izmerjene točke $(y;\\,x)$ v metrih so:",
  ],
  count: [
    "There are $n = 10$ observations. Two points (4 coordinates) determine the line. For each of the other three points, one coordinate is enough to find the point on that line. So $n_0 = 4 + 3 = 7$ and $r = 3$. With the $u = 2$ unknowns $a$ and $b$, we need $r + u = 5$ equations. Each says that one adjusted point lies on the line:",
    "Imamo $n = 10$ opazovanj. Premico določata dve točki (4 koordinate). Vsako od preostalih treh točk lahko nato postavimo na premico že z eno koordinato. Zato je $n_0 = 7$ in $r = 3$. Ker imamo $u = 2$ neznanki, $a$ in $b$, potrebujemo $r + u = 5$ enačb. Vsaka enačba pove, da ena izravnana točka leži na premici:",
  ],
  linearise: [
    "Read approximate values from a sketch: $a_0$ = {intercept} and $b_0$ = {slope}. Linearise the equations as $\\mathbf{A}\\mathbf{v} + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$. The derivatives with respect to the observations go into $\\mathbf{A}$, and those with respect to the unknowns into $\\mathbf{B}$. For point 1:",
    "Približni vrednosti odčitamo s skice: $a_0$ = {intercept} in $b_0$ = {slope}. Enačbe lineariziramo v obliko $\\mathbf{A}\\mathbf{v} + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$. Odvode po opazovanjih vpišemo v $\\mathbf{A}$, odvode po neznankah pa v $\\mathbf{B}$. Za točko 1 dobimo:",
  ],
  misclosure: [
    "The other entries in the first row of $\\mathbf{A}$ are zero. To get the misclosure, put the measured and the approximate values into the equation, and **change the sign**. Do the same for the other four points. All lengths are in metres.",
    "Preostali elementi v prvi vrstici matrike $\\mathbf{A}$ so nič. Odstopanje dobimo tako, da v enačbo vstavimo merjene in približne vrednosti ter **spremenimo predznak**. Enako naredimo za druge štiri točke. Vse dolžine so v metrih.",
  ],
  cofactors: [
    "Take $\\sigma_0^2 = 1\\,\\mathrm{m}^2$, so that the cofactors equal the variances. Compute $\\mathbf{Q}_e = \\mathbf{A}\\mathbf{Q}\\mathbf{A}^T$ and its inverse $\\mathbf{P}_e$. Here both are diagonal, with the same entry for every point:",
    "Vzamemo $\\sigma_0^2 = 1\\,\\mathrm{m}^2$, tako da so kofaktorji kar enaki variancam. Izračunamo $\\mathbf{Q}_e = \\mathbf{A}\\mathbf{Q}\\mathbf{A}^T$ in njen inverz $\\mathbf{P}_e$. Obe matriki sta tu diagonalni, z enakim elementom za vsako točko:",
  ],
  solve: [
    "Form and solve the normal equations as in a parametric adjustment, but **with $\\mathbf{P}_e$ in place of $\\mathbf{P}$**.",
    "Normalne enačbe sestavimo in rešimo kot pri posredni izravnavi, le da **namesto $\\mathbf{P}$ uporabimo $\\mathbf{P}_e$**.",
  ],
  result: [
    "Add these corrections to $a_0$ and $b_0$ to get $a$ = {intercept} and $b$ = {slope}. Then compute the residuals, and repeat the adjustment from the adjusted values. The iterations end at the line in the figure, with $a$ = {lastIntercept} and $b$ = {lastSlope}.",
    "Elementa vektorja $\\boldsymbol{\\Delta}$ prištejemo približnima vrednostma $a_0$ in $b_0$ ter dobimo $a$ = {intercept} in $b$ = {slope}. Nato izračunamo popravke opazovanj in izravnavo ponovimo z izravnanimi vrednostmi. Iteracije se končajo pri premici na sliki, ki ima $a$ = {lastIntercept} in $b$ = {lastSlope}.",
  ],

  equivalent: [
    "In each equation, treat all the observations together as a single observation, called an equivalent observation. The equivalent observations have the residuals $\\mathbf{v}_e = \\mathbf{A}\\mathbf{v}$. The law of propagation gives the cofactor matrix of the equivalent observations. The inverse of this matrix is their weight matrix:",
    "Opazovanja, ki nastopajo v isti enačbi, združimo v eno samo ekvivalentno opazovanje. Popravki ekvivalentnih opazovanj so $\\mathbf{v}_e = \\mathbf{A}\\mathbf{v}$. Matriko kofaktorjev teh opazovanj dobimo po zakonu o prenosu varianc in kovarianc. Njen inverz je matrika uteži:",
  ],
  parametric: [
    "The equations now read $\\mathbf{v}_e + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$. This is a parametric adjustment, so its solution is:",
    "Enačbe imajo zdaj obliko $\\mathbf{v}_e + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$. To je posredna izravnava, zato je rešitev:",
  ],
  condition: [
    "Once $\\boldsymbol{\\Delta}$ is known, $\\mathbf{A}\\mathbf{v} = \\mathbf{f} - \\mathbf{B}\\boldsymbol{\\Delta}$ is a condition adjustment. It gives the residuals of the original observations:",
    "Ko $\\boldsymbol{\\Delta}$ poznamo, enačbe $\\mathbf{A}\\mathbf{v} = \\mathbf{f} - \\mathbf{B}\\boldsymbol{\\Delta}$ rešimo kot pri pogojni izravnavi. Tako dobimo popravke prvotnih opazovanj:",
  ],
  special: [
    "The other two methods are special cases of the general model. If $\\mathbf{A}$ is the identity matrix, we get the parametric adjustment. If there are no unknowns, we get the condition adjustment. All three minimise $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$, so choose the method whose equations are easiest to write.",
    "Posredna in pogojna izravnava sta posebna primera splošnega modela. Če je $\\mathbf{A}$ enotska matrika, dobimo posredno izravnavo. Če neznank ni, dobimo pogojno. Pri vseh treh iščemo minimum $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$, zato izberemo tisto izravnavo, pri kateri enačbe najlažje zapišemo.",
  ],

  askEqual: [
    "Both coordinates have the same standard deviation. In which direction do the residuals move a point onto the line?",
    "Obe koordinati imata enak standardni odklon. V kateri smeri popravka premakneta točko na premico?",
  ],
  alongX: ["Along the $x$ axis", "V smeri osi $x$"],
  alongY: ["Along the $y$ axis", "V smeri osi $y$"],
  square: ["Perpendicular to the line", "Pravokotno na premico"],
  whyEqual: [
    "With equal weights, we minimise $v_y^2 + v_x^2$, the square of the distance moved. The shortest way to a line is perpendicular to it.",
    "Pri enakih utežeh iščemo najmanjšo vsoto $v_y^2 + v_x^2$. Ta vsota je kvadrat dolžine premika. Najkrajša pot do premice je pravokotna nanjo.",
  ],
  askRegression: [
    "Now $y$ is measured much more precisely than $x$. In which direction do the points move?",
    "Zdaj je $y$ izmerjen veliko natančneje kot $x$. V kateri smeri se premaknejo točke?",
  ],
  whyRegression: [
    "The $y$ coordinates have very large weights, so they hardly change, and only the $x$ coordinates get noticeable residuals. The result is close to that of ordinary regression, which treats one coordinate as exact. The slope is {slope}.",
    "Koordinate $y$ imajo zelo velike uteži, zato se skoraj ne spremenijo, opazne popravke pa dobijo le koordinate $x$. Skoraj enak rezultat dobimo z navadno regresijo, pri kateri eno koordinato vzamemo kot točno. Smerni koeficient je {slope}.",
  ],
  askSwap: [
    "Now swap the precisions, so that $x$ is much more precise than $y$. Do you get the same line as in the previous question?",
    "Zdaj natančnosti zamenjamo, tako da je $x$ veliko natančnejši od $y$. Ali dobimo isto premico kot pri prejšnjem vprašanju?",
  ],
  sameLine: ["The same line", "Isto premico"],
  otherLine: ["A different line", "Drugačno premico"],
  whySwap: [
    "The slope changes from {before} to {after}, although the five points are the same. The result depends on the precisions as well as on the measured values.",
    "Smerni koeficient je namesto {before} zdaj {after}, čeprav so točke iste. Rezultat ni odvisen le od merjenih vrednosti, ampak tudi od njihovih natančnosti.",
  ],
} satisfies Texts;
