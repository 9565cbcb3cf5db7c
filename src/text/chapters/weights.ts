import type { Texts } from "../message";

export const ON_WEIGHTS = {
  lede: [
    "Observations are not all equally precise. A more precise observation should have more influence on the result. The number that expresses this influence is the observation’s weight. This chapter shows how to compute weights from standard deviations.",
    "Opazovanja niso vsa enako natančna. Natančnejše opazovanje mora na rezultat vplivati bolj. Število, ki ta vpliv izraža, imenujemo utež opazovanja. V tem poglavju se naučimo uteži izračunati iz standardnih odklonov.",
  ],
  caption: [
    "Two measurements of one distance, and their weighted mean $D$. The narrower a curve, the smaller the standard deviation. The two squares under the curves show the weights. Placed on a lever, these weights would balance at $D$.",
    "Dve meritvi iste dolžine in njuna utežena sredina $D$. Ožja ko je krivulja, manjši je standardni odklon. Kvadrata spodaj ponazarjata uteži na tehtnici, ki je v ravnotežju, če jo podpremo pri $D$.",
  ],
  first: ["$\\sigma_1$ of $l_1$", "$\\sigma_1$ meritve $l_1$"],
  second: ["$\\sigma_2$ of $l_2$", "$\\sigma_2$ meritve $l_2$"],
  unit: ["Reference $\\sigma_0$", "Referenčni $\\sigma_0$"],

  story: [
    "A distance was measured twice: $l_1$ = {first} and $l_2$ = {second}. The standard deviations, which give the typical size of the errors, are $\\sigma_1$ = {firstSigma} and $\\sigma_2$ = {secondSigma}. The sliders under the figure change these standard deviations.",
    "Dolžino smo izmerili dvakrat: $l_1$ = {first} in $l_2$ = {second}. Standardni odklon pove, kako velik je običajno pogrešek meritve. Tu sta odklona $\\sigma_1$ = {firstSigma} in $\\sigma_2$ = {secondSigma}. Spreminjate ju lahko z drsniki pod sliko.",
  ],
  square: [
    "**Square each standard deviation** to get its variance. Also choose a reference variance $\\sigma_0^2$. Any positive value will do; here we take $\\sigma_0$ = {reference}.",
    "**Vsak standardni odklon kvadriramo** in dobimo varianco. Izberemo še referenčno varianco $\\sigma_0^2$. Ustreza vsaka pozitivna vrednost; tu vzamemo $\\sigma_0$ = {reference}.",
  ],
  divide: [
    "To get a weight, divide the reference variance by the observation’s variance. **The smaller the variance, the larger the weight.**",
    "Utež dobimo tako, da referenčno varianco delimo z varianco opazovanja. **Manjša ko je varianca, večja je utež.**",
  ],
  mean: [
    "The best value of the distance is the weighted mean. Multiply each measurement by its weight, add the products, and divide by the sum of the weights.",
    "Najboljša ocena dolžine je utežena sredina. Vsako meritev pomnožimo z njeno utežjo, produkta seštejemo in vsoto delimo z vsoto uteži.",
  ],
  asMatrices: [
    "In the exercises, the same numbers are written as matrices. The variances, now in m², go on the diagonal of the covariance matrix $\\boldsymbol{\\Sigma}$. Divide this matrix by $\\sigma_0^2$, also in m², to get the cofactor matrix $\\mathbf{Q}$. Invert $\\mathbf{Q}$ to get the weight matrix $\\mathbf{P}$.",
    "V nalogah ista števila zapišemo v matrike. Obe varianci pretvorimo v m² in ju vpišemo na diagonalo kovariančne matrike $\\boldsymbol{\\Sigma}$. Tudi $\\sigma_0^2$ izrazimo v m². Če matriko $\\boldsymbol{\\Sigma}$ delimo s $\\sigma_0^2$, dobimo matriko kofaktorjev $\\mathbf{Q}$. Inverz matrike $\\mathbf{Q}$ je matrika uteži $\\mathbf{P}$.",
  ],

  covarianceMatrix: ["The covariance matrix", "Kovariančna matrika"],
  values: [
    "In general there are $n$ observations. Put their values into the vector $\\mathbf{l}$. The equations that link the observations to the required quantities are called the functional model.",
    "V splošnem imamo $n$ opazovanj. Njihove vrednosti zapišemo v vektor $\\mathbf{l}$. Enačbam, ki povezujejo opazovanja z iskanimi količinami, pravimo funkcionalni model.",
  ],
  variances: [
    "Every observation has an error that we do not know. We know only the standard deviation $\\sigma_i$: about two thirds of all errors lie between $-\\sigma_i$ and $+\\sigma_i$. The variances $\\sigma_i^2$ go on the diagonal of the covariance matrix. This description of the precision is called the stochastic model.",
    "Vsako opazovanje ima pogrešek, ki ga ne poznamo. Poznamo le standardni odklon $\\sigma_i$: približno dve tretjini pogreškov ležita med $-\\sigma_i$ in $+\\sigma_i$. Variance $\\sigma_i^2$ vpišemo na diagonalo kovariančne matrike. Temu opisu natančnosti pravimo stohastični model.",
  ],
  covariances: [
    "The entries off the diagonal are the covariances. Compute each covariance from the correlation coefficient $\\rho_{ij}$. This coefficient lies between $-1$ and 1, and says how closely two errors are related. For independent observations it is 0. Since $\\sigma_{ij} = \\sigma_{ji}$, the matrix is symmetric.",
    "Zunaj diagonale so kovariance. Izračunamo jih iz korelacijskega koeficienta $\\rho_{ij}$, ki leži med $-1$ in 1 in pove, kako močno sta povezana pogreška dveh opazovanj. Pri neodvisnih opazovanjih je ta koeficient enak 0. Ker je $\\sigma_{ij} = \\sigma_{ji}$, je matrika simetrična.",
  ],

  matrices: ["The cofactor and weight matrices", "Matrika kofaktorjev in matrika uteži"],
  cofactors: [
    "Divide $\\boldsymbol{\\Sigma}$ by the a-priori reference variance $\\sigma_0^2$ to get the cofactors. “A priori” means that we choose this variance before the adjustment. The variance of one of the observations is usually a convenient choice.",
    "Kofaktorje dobimo tako, da $\\boldsymbol{\\Sigma}$ delimo z referenčno varianco a-priori $\\sigma_0^2$. »A-priori« pomeni, da to varianco izberemo pred izravnavo. Navadno je najbolj priročno vzeti varianco enega od opazovanj.",
  ],
  weights: [
    "Invert $\\mathbf{Q}$ to get the weight matrix. A precise observation has a small cofactor, and so gets a large weight.",
    "Matriko uteži dobimo tako, da $\\mathbf{Q}$ invertiramo. Natančno opazovanje ima majhen kofaktor, zato dobi veliko utež.",
  ],
  single: [
    "Without correlations these matrices are diagonal, and each weight is $\\sigma_0^2$ divided by the observation’s variance, as in the example. An observation whose variance equals $\\sigma_0^2$ therefore has the weight 1.",
    "Če korelacij ni, so te matrike diagonalne in utež dobimo kot v zgledu: $\\sigma_0^2$ delimo z varianco opazovanja. Opazovanje, katerega varianca je enaka $\\sigma_0^2$, ima torej utež 1.",
  ],

  why: ["Why we divide by the variance", "Zakaj delimo z varianco"],
  mix: [
    "Combine two independent measurements into one result. The first measurement gets the share $k$, and the second gets the share $1 - k$. By the law of propagation, which the next chapter explains, the result and its variance are:",
    "Dve neodvisni meritvi združimo tako, da prvo pomnožimo z deležem $k$, drugo z deležem $1 - k$ in produkta seštejemo. Varianco rezultata $D$ dobimo po zakonu o prenosu varianc, ki je razložen v naslednjem poglavju:",
  ],
  best: [
    "We want the smallest variance, so set its derivative with respect to $k$ to zero:",
    "Želimo čim manjšo varianco, zato njen odvod po $k$ izenačimo z nič:",
  ],
  conclusion: [
    "The best shares are therefore proportional to $1/\\sigma_i^2$, just as the weights are.",
    "Najboljša deleža sta torej sorazmerna z $1/\\sigma_i^2$, prav tako kot uteži.",
  ],

  askDouble: [
    "Both measurements have $\\sigma$ = 1 cm, so the mean lies halfway between them. Now $\\sigma_2$ doubles. At what fraction of the way from $l_1$ to $l_2$ is the new mean?",
    "Obe meritvi imata $\\sigma$ = 1 cm, zato je sredina na pol poti med njima. Zdaj se $\\sigma_2$ podvoji. Na kolikšnem delu poti od $l_1$ do $l_2$ je nova sredina?",
  ],
  third: ["A third", "Na tretjini"],
  quarter: ["A quarter", "Na četrtini"],
  fifth: ["A fifth", "Na petini"],
  whyDouble: [
    "Twice the standard deviation gives a quarter of the weight. The weights are in the ratio 4 : 1, so $l_2$ has one fifth of the total weight. The mean is {mean}.",
    "Dvakrat večji standardni odklon pomeni štirikrat manjšo utež. Uteži sta v razmerju 4 : 1, zato ima $l_2$ petino skupne uteži. Sredina je {mean}.",
  ],
  askUnit: [
    "You choose $\\sigma_0$ = 4 cm instead of 2 cm. What changes?",
    "Namesto $\\sigma_0$ = 2 cm izberete 4 cm. Kaj se spremeni?",
  ],
  onlyWeights: ["Only the weights", "Le uteži"],
  both: ["The weights and the mean", "Uteži in sredina"],
  neither: ["Nothing", "Nič"],
  whyUnit: [
    "Both weights become four times as large, here {first} and {second}. Their ratio does not change, so the mean is still {mean}.",
    "Obe uteži se štirikrat povečata, tu na {first} in {second}. Njuno razmerje se ne spremeni, zato je sredina še vedno {mean}.",
  ],
  askPoor: [
    "The first measurement has $\\sigma_1$ = 1 cm and the second $\\sigma_2$ = 3 cm. How precise is their weighted mean, compared with the first measurement alone?",
    "Prva meritev ima $\\sigma_1$ = 1 cm, druga pa $\\sigma_2$ = 3 cm. Kako natančna je njuna utežena sredina v primerjavi s prvo meritvijo?",
  ],
  worse: ["Less precise", "Manj natančna"],
  same: ["Equally precise", "Enako natančna"],
  better: ["A little more precise", "Nekoliko natančnejša"],
  whyPoor: [
    "The standard deviation of the mean is {deviation}. With the correct weight, even an imprecise measurement improves the result.",
    "Standardni odklon sredine je {deviation}. S pravilno utežjo tudi manj natančna meritev izboljša rezultat.",
  ],
} satisfies Texts;
