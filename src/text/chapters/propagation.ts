import type { Texts } from "../message";

export const ON_PROPAGATION = {
  lede: [
    "We measure lengths and angles, and compute coordinates or areas from them. The measurements have errors, so the results have errors too. This chapter shows how to compute the standard deviation of a result from the standard deviations of the observations.",
    "Merimo dolžine in kote, iz njih pa računamo koordinate ali površine. Ker imajo meritve pogreške, jih imajo tudi rezultati. V tem poglavju se naučimo iz standardnih odklonov opazovanj izračunati standardni odklon rezultata.",
  ],
  caption: [
    "The area $y$ of a square as a function of its side $x$. One shaded curve shows the scatter of $x$. The other shows the scatter of $y$, computed with the tangent line in place of the function. The dashed curve is the exact scatter of $y$.",
    "Površina kvadrata $y$ v odvisnosti od stranice $x$. Osenčeni krivulji kažeta razpršenost $x$ in razpršenost $y$, ki jo dobimo s tangento. Črtkana krivulja je točna razpršenost $y$.",
  ],
  side: ["Side $x$", "Stranica $x$"],
  spread: ["$\\sigma_x$ of the side", "$\\sigma_x$ stranice"],

  story: [
    "The side of a square was measured as $x$ = {side}, with the standard deviation $\\sigma_x$ = {spread}. This $\\sigma_x$ is unrealistically large, so that you can see it in the figure. How precise is the area $y$?",
    "Izmerili smo stranico kvadrata $x$ = {side} s standardnim odklonom $\\sigma_x$ = {spread}. Odklon je namenoma zelo velik, da se na sliki dobro vidi. Kako natančna je površina $y$?",
  ],
  differentiate: [
    "Write the area as a function of the side, and differentiate it. The derivative says how much the area changes when the side changes by one unit.",
    "Površino izrazimo s stranico in funkcijo odvajamo. Odvod pove, za koliko se spremeni površina, če se stranica spremeni za eno enoto.",
  ],
  multiply: [
    "Multiply the standard deviation of the side by the absolute value of the derivative.",
    "Standardni odklon stranice pomnožimo z absolutno vrednostjo odvoda.",
  ],

  two: ["An example with two observations", "Zgled z dvema opazovanjema"],
  rectangle: [
    "A rectangle has the sides $a$ = {a} and $b$ = {b}. They were measured independently, each with $\\sigma$ = {sigma}. Its area is $S = ab$. Differentiate $S$ with respect to each side, and put the two derivatives into a row. This is the Jacobian matrix $\\mathbf{J}$.",
    "Pravokotnik ima stranici $a$ = {a} in $b$ = {b}. Izmerili smo ju neodvisno, vsako s $\\sigma$ = {sigma}. Njegova površina je $S = ab$. Odvajamo jo po vsaki stranici in oba odvoda zapišemo v vrstico. Ta vrstica je Jakobijeva matrika $\\mathbf{J}$.",
  ],
  addVariances: [
    "Multiply the standard deviation of each side, in metres, by the derivative with respect to that side. **Square these products before you add them.** The sum is the variance of the area, and its square root is the standard deviation.",
    "Standardni odklon vsake stranice, izražen v metrih, pomnožimo z odvodom po tej stranici. **Produkta kvadriramo in šele nato seštejemo.** Vsota je varianca površine, koren variance pa je standardni odklon.",
  ],
  asMatrices: [
    "In matrix form this computation is $\\mathbf{J}\\,\\boldsymbol{\\Sigma}_{xx}\\,\\mathbf{J}^T$, where $\\boldsymbol{\\Sigma}_{xx}$ has the variances of the observations on its diagonal.",
    "V matrični obliki je ta račun $\\mathbf{J}\\,\\boldsymbol{\\Sigma}_{xx}\\,\\mathbf{J}^T$, kjer ima $\\boldsymbol{\\Sigma}_{xx}$ na diagonali variance opazovanj.",
  ],

  known: ["When the true errors are known", "Ko poznamo prave pogreške"],
  trueErrors: [
    "Some tasks give the errors themselves, with their signs. These are called true errors. Suppose that the rectangle’s sides have the true errors $\\Delta a$ = {first} and $\\Delta b$ = {second}. Multiply the error of each side by the derivative with respect to that side, and **add the products without squaring them**.",
    "V nekaterih nalogah so podani kar pogreški sami, skupaj s predznaki. Pravimo jim pravi pogreški. Recimo, da sta prava pogreška stranic pravokotnika $\\Delta a$ = {first} in $\\Delta b$ = {second}. Pogrešek vsake stranice pomnožimo z odvodom po tej stranici in **produkta seštejemo brez kvadriranja**.",
  ],

  linearise: [
    "The errors are small, so we can linearise the function, that is, replace its curve with the tangent line. The error of the result is then the sum of the observations’ errors, each multiplied by its partial derivative:",
    "Pogreški so majhni, zato funkcijo lahko lineariziramo, torej namesto krivulje uporabimo njeno tangento. Pogrešek rezultata je tedaj vsota pogreškov opazovanj, pomnoženih s parcialnimi odvodi:",
  ],
  average: [
    "A variance is the mean of the squared errors. So square both sides and take the mean. The mean of $\\Delta x_1\\,\\Delta x_2$ is the covariance $\\sigma_{12}$, which is zero for independent observations.",
    "Varianca je srednja vrednost kvadratov pogreškov. Zato obe strani kvadriramo in vzamemo srednjo vrednost. Srednja vrednost produkta $\\Delta x_1\\,\\Delta x_2$ je kovarianca $\\sigma_{12}$, ki je pri neodvisnih opazovanjih nič.",
  ],
  jacobian: [
    "With several results, $\\mathbf{J}$ has a row for each result and a column for each observation. Write $E$ for the mean. The same steps then give the law of propagation of variances and covariances:",
    "Če je rezultatov več, ima $\\mathbf{J}$ za vsak rezultat eno vrstico, za vsako opazovanje pa en stolpec. Srednjo vrednost označimo z $E$ in po enaki poti dobimo zakon o prenosu varianc in kovarianc:",
  ],
  correlated: [
    "The diagonal of $\\boldsymbol{\\Sigma}_{yy}$ holds the variances of the results, and the other entries are their covariances. Two results computed from the same observation are usually correlated, because the error of that observation affects both.",
    "Na diagonali matrike $\\boldsymbol{\\Sigma}_{yy}$ so variance rezultatov, drugi elementi pa so njihove kovariance. Rezultata, izračunana iz istega opazovanja, sta navadno korelirana, saj pogrešek tega opazovanja vpliva na oba.",
  ],

  askSide: [
    "The side of the square grows from 4 m to 8 m, and $\\sigma_x$ stays the same. What happens to $\\sigma_y$?",
    "Stranica kvadrata se poveča s 4 m na 8 m, $\\sigma_x$ pa ostane enak. Kaj se zgodi s $\\sigma_y$?",
  ],
  stays: ["It stays the same", "Ne spremeni se"],
  doubles: ["It doubles", "Podvoji se"],
  quadruples: ["It is four times as large", "Štirikrat se poveča"],
  whySide: [
    "The derivative $2x$ doubles, so $\\sigma_y = 2x\\,\\sigma_x$ doubles too, from {before} to {after}.",
    "Odvod $2x$ se podvoji, zato se podvoji tudi $\\sigma_y = 2x\\,\\sigma_x$: prej je bil {before}, zdaj je {after}.",
  ],
  askSpread: [
    "The standard deviation $\\sigma_x$ doubles, from 0.5 m to 1 m. What happens to the variance $\\sigma_y^2$?",
    "Standardni odklon $\\sigma_x$ se podvoji, z 0,5 m na 1 m. Kaj se zgodi z varianco $\\sigma_y^2$?",
  ],
  whySpread: [
    "The standard deviation $\\sigma_y$ doubles, from {before} to {after}. The variance is its square, so it is four times as large.",
    "Standardni odklon $\\sigma_y$ se podvoji: prej je bil {before}, zdaj je {after}. Varianca je njegov kvadrat, zato se poveča štirikrat.",
  ],
  askLimit: [
    "In which case is the linearisation less accurate?",
    "V katerem primeru je linearizacija slabši približek?",
  ],
  smallSide: ["Small $x$, large $\\sigma_x$", "Majhen $x$, velik $\\sigma_x$"],
  largeSide: ["Large $x$, small $\\sigma_x$", "Velik $x$, majhen $\\sigma_x$"],
  whyLimit: [
    "When the values of $x$ are widely scattered, they reach places where the function is far from its tangent line. So the exact scatter of $y$ (dashed) differs from the scatter computed with the tangent (shaded). In surveying, $\\sigma$ is usually thousands of times smaller than the measured value, so this difference is negligible.",
    "Če so vrednosti $x$ zelo razpršene, se krivulja odmakne od tangente. Zato se točna razpršenost $y$ (črtkana krivulja) razlikuje od tiste, ki jo dobimo s tangento (osenčena krivulja). V geodeziji je $\\sigma$ navadno več tisočkrat manjši od merjene vrednosti in razlika je zanemarljiva.",
  ],
} satisfies Texts;
