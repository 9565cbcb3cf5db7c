import type { Texts } from "../message";

export const ON_PARAMETRIC = {
  lede: [
    "When we measure more than is necessary, the observations disagree slightly because of their errors. An adjustment adds a small residual to each observation so that they all agree. In a parametric adjustment we choose unknowns, and express every observation in terms of them.",
    "Če izmerimo več, kot je nujno potrebno, se opazovanja zaradi pogreškov med seboj ne ujemajo povsem. Pri izravnavi vsakemu opazovanju prištejemo majhen popravek, tako da se vsa ujemajo. Pri posredni izravnavi uvedemo neznanke in z njimi izrazimo vsako opazovanje.",
  ],
  caption: [
    "The weighted sum of the squared residuals as a function of the unknown $x$ in the example below. The solution is the lowest point. The dashed parabola shows the same sum for the equations linearised at $x_0$. One iteration finds the lowest point of this parabola, $x_1$.",
    "Utežena vsota kvadratov popravkov v odvisnosti od stranice kvadrata $x$. Rešitev je najnižja točka. Črtkana parabola kaže isto vsoto po linearizaciji pri približni vrednosti $x_0$. Z enim izračunom (iteracijo) dobimo najnižjo točko parabole, $x_1$.",
  ],
  guess: ["Approximate value $x_0$", "Približna vrednost $x_0$"],
  areaSigma: ["$\\sigma_S$ of the area", "$\\sigma_S$ površine"],

  story: [
    "The side of a square was roughly measured as $a$ = 5 m, with $\\sigma_a$ = 1 m. Its area was measured as $S$ = 49 m², with $\\sigma_S$ = {areaSigma}. That area would mean a side of 7 m, so the observations disagree. The errors are unrealistically large, so that you can see them in the figure.",
    "Z majhno natančnostjo smo izmerili stranico kvadrata, $a$ = 5 m s $\\sigma_a$ = 1 m, in njegovo površino, $S$ = 49 m² s $\\sigma_S$ = {areaSigma}. Taki površini bi ustrezala stranica 7 m, zato se opazovanji ne ujemata. Pogreški so namenoma zelo veliki, da se na sliki dobro vidijo.",
  ],
  count: [
    "There are $n = 2$ observations. One would be enough to determine the square, so the number of necessary observations is $n_0 = 1$. That leaves $r = n - n_0 = 1$ extra observation, which we call redundant. Take $\\sigma_0^2 = \\sigma_a^2$, and compute the weights $p_i = \\sigma_0^2/\\sigma_i^2$.",
    "Imamo $n = 2$ opazovanji. Za določitev kvadrata bi zadoščalo že eno, zato je število nujno potrebnih opazovanj $n_0 = 1$. Ostane $r = n - n_0 = 1$ opazovanje, ki mu pravimo nadštevilno. Vzamemo $\\sigma_0^2 = \\sigma_a^2$ in izračunamo uteži $p_i = \\sigma_0^2/\\sigma_i^2$.",
  ],
  equations: [
    "Choose $n_0 = 1$ unknown: the side $x$. Write one equation for each observation, with all terms on the left side. A hat marks an adjusted observation, which is the measured value plus its residual: $\\hat{a} = a + v_a$.",
    "Izberemo $n_0 = 1$ neznanko, stranico $x$. Za vsako opazovanje zapišemo enačbo popravkov z vsemi členi na levi strani. S strešico označimo izravnano opazovanje, to je vsoto merjene vrednosti in popravka: $\\hat{a} = a + v_a$.",
  ],
  linearise: [
    "The second equation is nonlinear. So start from an approximate value, $x_0$ = {guess}, and look for its correction $\\Delta$. The linearised equations are $\\mathbf{v} + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$, where $\\mathbf{v}$ holds the residuals. To get the matrix $\\mathbf{B}$, differentiate each equation with respect to $x$, and put in $x_0$.",
    "Druga enačba je nelinearna. Zato začnemo s približno vrednostjo $x_0$ = {guess} in iščemo njen popravek $\\Delta$. Linearizirani enačbi zapišemo kot $\\mathbf{v} + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$. Vektor $\\mathbf{v}$ vsebuje popravke opazovanj. Matriko $\\mathbf{B}$ dobimo tako, da vsako enačbo odvajamo po $x$ in vstavimo $x_0$.",
  ],
  misclosures: [
    "The vector $\\mathbf{f}$ holds the misclosures. To get them, put the measured values and $x_0$ into each equation, and **change the sign**. Each misclosure is then **the computed value minus the measured value**.",
    "Vektor odstopanj $\\mathbf{f}$ dobimo tako, da v vsako enačbo vstavimo merjeno vrednost in $x_0$ ter rezultatu **spremenimo predznak**. Vsako odstopanje je torej **izračunana vrednost minus merjena**.",
  ],
  normal: [
    "Form the normal equations $\\mathbf{N}\\boldsymbol{\\Delta} = \\mathbf{t}$ and solve them. With one unknown, $\\mathbf{N}$ and $\\mathbf{t}$ are single numbers. Add the correction to the approximate value.",
    "Sestavimo normalne enačbe $\\mathbf{N}\\boldsymbol{\\Delta} = \\mathbf{t}$ in jih rešimo. Pri eni neznanki sta $\\mathbf{N}$ in $\\mathbf{t}$ kar števili. Dobljeni popravek prištejemo približni vrednosti.",
  ],
  iterate: [
    "This completes one iteration, whose result is $x_1$ = {first}. Because we linearised, the equation $\\hat{S} = x^2$ holds only approximately. If the correction is large, take $x_1$ as the new approximate value and repeat. The iterations end at $x_\\infty$ = {end}.",
    "S tem je končana ena iteracija, njen rezultat pa je $x_1$ = {first}. Zaradi linearizacije enačba $\\hat{S} = x^2$ velja le približno. Če je popravek $\\Delta$ velik, $x_1$ vzamemo za novo približno vrednost in račun ponovimo. Iteracije se končajo pri $x_\\infty$ = {end}.",
  ],

  criterion: [
    "The method of least squares chooses the unknowns for which the weighted sum of the squared residuals is smallest. We square the residuals so that positive and negative ones do not cancel. In the example:",
    "Po metodi najmanjših kvadratov izberemo tiste vrednosti neznank, pri katerih je utežena vsota kvadratov popravkov najmanjša. Popravke kvadriramo, da se pozitivni in negativni ne izničijo. V zgledu je:",
  ],
  substitute: [
    "The linearised equations give $\\mathbf{v} = \\mathbf{f} - \\mathbf{B}\\boldsymbol{\\Delta}$. Put this into the sum, and set the derivative with respect to $\\boldsymbol{\\Delta}$ to zero:",
    "Iz lineariziranih enačb sledi $\\mathbf{v} = \\mathbf{f} - \\mathbf{B}\\boldsymbol{\\Delta}$. To vstavimo v vsoto in odvod po $\\boldsymbol{\\Delta}$ izenačimo z nič:",
  ],
  system: [
    "These are the normal equations, one for each unknown. If the observation equations are linear, one iteration gives the exact solution. If they are nonlinear, one iteration is usually enough, provided that you compute the approximate values from the observations.",
    "To so normalne enačbe, za vsako neznanko ena. Če so enačbe popravkov linearne, dobimo točno rešitev že z eno iteracijo. Tudi pri nelinearnih enačbah navadno zadošča ena iteracija, če približne vrednosti izračunamo iz opazovanj.",
  ],

  askZero: [
    "Suppose that $x_0$ is exactly the solution. Is $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$ then zero?",
    "Recimo, da je $x_0$ kar enak rešitvi. Ali je $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$ tedaj nič?",
  ],
  yes: ["Yes", "Da"],
  no: ["No", "Ne"],
  whyZero: [
    "No square has both a side of 5 m and an area of 49 m², so the residuals cannot both be zero. The smallest possible sum is {sum}.",
    "Noben kvadrat nima hkrati stranice 5 m in površine 49 m², zato je vsaj en popravek različen od nič. Najmanjša možna vsota je {sum}.",
  ],
  askStart: [
    "You start from $x_0$ = 9 m instead of 4 m. Where do the iterations end?",
    "Namesto z $x_0$ = 4 m začnete z 9 m. Kje se iteracije končajo?",
  ],
  samePlace: ["At the same $x$", "Pri istem $x$"],
  higher: ["At a larger $x$", "Pri večjem $x$"],
  whyStart: [
    "The first iteration gives {first}, and the later ones reach {end}, as before. Here the approximate value affects only the number of iterations.",
    "Prva iteracija da {first}, naslednje pa tako kot prej pripeljejo do {end}. Približna vrednost tu vpliva le na število iteracij.",
  ],
  askWeight: [
    "The area is measured less precisely: $\\sigma_S$ grows from 4 m² to 16 m². Which way does the solution move?",
    "Površino izmerimo manj natančno: $\\sigma_S$ se poveča s 4 m² na 16 m². Kam se premakne rešitev?",
  ],
  towardsSide: ["Towards 5 m", "Proti 5 m"],
  towardsArea: ["Towards 7 m", "Proti 7 m"],
  nowhere: ["It does not move", "Ne premakne se"],
  whyWeight: [
    "The area now has a smaller weight, so the measured side of 5 m has more influence. The solution moves from {before} to {after}.",
    "Površina ima zdaj manjšo utež, zato ima merjena stranica 5 m večji vpliv. Rešitev je namesto {before} zdaj {after}.",
  ],
} satisfies Texts;
