import type { Texts } from "../message";

export const ON_PRECISION = {
  lede: [
    "After an adjustment we must also say how precise its results are. The unknowns, the residuals and the adjusted observations are all computed from the observations. So we find their standard deviations with the law of propagation of variances and covariances.",
    "Po izravnavi moramo povedati tudi, kako natančni so njeni rezultati. Neznanke, popravke in izravnana opazovanja izračunamo iz opazovanj. Standardne odklone teh rezultatov zato dobimo z zakonom o prenosu varianc in kovarianc.",
  ],
  caption: [
    "A distance $D$ is measured $n$ times. Each bar is the cofactor of one measurement, $q = 1$. The lower part of the bar is the cofactor of the adjusted value, and the upper part is the cofactor of the residual.",
    "Dolžino $D$ izmerimo $n$-krat. Višina vsakega stolpca je kofaktor ene meritve, $q = 1$. Spodnji del stolpca je kofaktor izravnane vrednosti, zgornji pa kofaktor popravka.",
  ],
  readings: ["Number of measurements $n$", "Število meritev $n$"],
  spread: ["$\\sigma$ of one measurement", "$\\sigma$ ene meritve"],

  story: [
    "We find a distance $D$ from $n$ = {count} {count|measurement|measurements} with the standard deviation $\\sigma$ = {spread}. How precise is $D$? Take $\\sigma_0 = \\sigma$, so that every weight and every cofactor is 1.",
    "Dolžino $D$ določimo iz $n$ = {count} {count|meritve|meritev|meritev|meritev}. Standardni odklon ene meritve je $\\sigma$ = {spread}. Kako natančna je dolžina $D$? Vzamemo $\\sigma_0 = \\sigma$, tako da so vse uteži in vsi kofaktorji enaki 1.",
  ],
  normal: [
    "Each observation equation is $\\hat{d}_i - D = 0$, so $\\mathbf{B}$ is a column in which every entry is $-1$. Compute $\\mathbf{N}$. Its inverse is the cofactor of the unknown.",
    "Vsaka enačba popravkov ima obliko $\\hat{d}_i - D = 0$, zato je $\\mathbf{B}$ stolpec, v katerem so vsi elementi $-1$. Izračunamo matriko $\\mathbf{N}$. Njen inverz je kofaktor neznanke.",
  ],
  residual: [
    "Every adjusted measurement equals $D$, so it has the same cofactor as $D$. The cofactor of a residual is the cofactor of the measurement minus that of $D$.",
    "Vsaka izravnana meritev je enaka $D$, zato ima isti kofaktor kot neznanka. Kofaktor popravka dobimo tako, da od kofaktorja prvotne meritve odštejemo kofaktor izravnane meritve.",
  ],
  deviations: [
    "To get a variance, multiply the cofactor by the reference variance. Then **take the square root** to get the standard deviation.",
    "Varianco dobimo tako, da kofaktor pomnožimo z referenčno varianco. Dobljeno varianco **korenimo** in dobimo standardni odklon.",
  ],

  parametric: ["After a parametric adjustment", "Po posredni izravnavi"],
  model: [
    "Write the misclosures as $\\mathbf{f} = \\mathbf{d} - \\mathbf{l}$, where the vector $\\mathbf{d}$ is computed from the approximate values. Since $\\mathbf{d}$ has no errors, $\\mathbf{f}$ has the same cofactor matrix $\\mathbf{Q}$ as the observations.",
    "Odstopanja zapišemo kot $\\mathbf{f} = \\mathbf{d} - \\mathbf{l}$. Vektor $\\mathbf{d}$ izračunamo iz približnih vrednosti neznank. Ker $\\mathbf{d}$ nima pogreškov, ima $\\mathbf{f}$ isto matriko kofaktorjev $\\mathbf{Q}$ kot opazovanja.",
  ],
  derivation: [
    "Apply the law of propagation to $\\boldsymbol{\\Delta}$, whose Jacobian matrix is $\\mathbf{N}^{-1}\\mathbf{B}^T\\mathbf{P}$. The product simplifies, because $\\mathbf{P}\\mathbf{Q} = \\mathbf{I}$ and $\\mathbf{B}^T\\mathbf{P}\\mathbf{B} = \\mathbf{N}$:",
    "Zakon o prenosu uporabimo za $\\boldsymbol{\\Delta}$, pri čemer je Jakobijeva matrika $\\mathbf{N}^{-1}\\mathbf{B}^T\\mathbf{P}$. Produkt se poenostavi, ker je $\\mathbf{P}\\mathbf{Q} = \\mathbf{I}$ in $\\mathbf{B}^T\\mathbf{P}\\mathbf{B} = \\mathbf{N}$:",
  ],
  cofactors: [
    "So the cofactor matrix of the unknowns is $\\mathbf{N}^{-1}$, which you already have from the adjustment. The cofactor matrices of the residuals and the adjusted observations are derived in the same way:",
    "Matrika kofaktorjev neznank je torej $\\mathbf{N}^{-1}$, ki jo imamo že iz izravnave. Enako izpeljemo še matriki za popravke in za izravnana opazovanja:",
  ],
  estimate: [
    "The reference variance can also be estimated from the residuals. This estimate is called the a-posteriori reference variance. **Divide by $r$, not by $n$**, because only redundant observations reveal errors.",
    "Referenčno varianco lahko tudi ocenimo iz popravkov. Tej oceni pravimo referenčna varianca a-posteriori. **Delimo z $r$, ne z $n$**, saj pogreške razkrijejo le nadštevilna opazovanja.",
  ],
  which: [
    "Multiply each cofactor matrix by a reference variance $\\sigma^2$. If the task does not say which one to take, use $\\sigma_0^2$ when the precisions of the observations are reliably known, and $\\hat{\\sigma}_0^2$ otherwise.",
    "Vsako matriko kofaktorjev pomnožimo z referenčno varianco $\\sigma^2$. Če naloga ne določa, katero referenčno varianco naj uporabimo, jo izberemo sami. Kadar natančnosti opazovanj zanesljivo poznamo, uporabimo $\\sigma_0^2$, sicer pa $\\hat{\\sigma}_0^2$.",
  ],
  condition: ["After a condition adjustment", "Po pogojni izravnavi"],
  conditionModel: [
    "Apply the law of propagation to the residuals in the same way. Here the vector $\\mathbf{d}$ holds the constant terms of the conditions, and $\\mathbf{P}_e = (\\mathbf{A}\\mathbf{Q}\\mathbf{A}^T)^{-1}$.",
    "Tudi tu uporabimo zakon o prenosu, tokrat za popravke. V spodnjih formulah vektor $\\mathbf{d}$ vsebuje konstantne člene pogojnih enačb, $\\mathbf{P}_e$ pa je $(\\mathbf{A}\\mathbf{Q}\\mathbf{A}^T)^{-1}$.",
  ],
  further: [
    "A condition adjustment has no unknowns. Compute coordinates or areas afterwards, from the adjusted observations. To find the precision of these results, apply the law of propagation once more. **Use the whole covariance matrix** of the adjusted observations, because they are correlated.",
    "Pri pogojni izravnavi ni neznank. Koordinate ali površine izračunamo naknadno iz izravnanih opazovanj in še enkrat uporabimo zakon o prenosu. **Uporabimo celotno kovariančno matriko**, saj so izravnana opazovanja korelirana.",
  ],
  gain: ["How redundant observations improve the precision", "Kako nadštevilna opazovanja izboljšajo natančnost"],
  split: [
    "In both methods, the cofactor matrix of the observations is the sum of two parts, as the bars in the figure show:",
    "Tako pri posredni kot pri pogojni izravnavi je matrika kofaktorjev opazovanj vsota dveh delov, kar kažejo tudi stolpci na sliki:",
  ],
  better: [
    "So the variance of an observation is the sum of two variances: that of its adjusted value and that of its residual. If an observation can also be computed from the other observations, we say that they check it. Such an observation is more precise after the adjustment than before:",
    "Varianca opazovanja je torej vsota variance izravnanega opazovanja in variance popravka. Če lahko opazovanje izračunamo tudi iz drugih opazovanj, pravimo, da je kontrolirano. Kontrolirano opazovanje je po izravnavi natančnejše kot pred njo:",
  ],
  limit: [
    "With more and more observations of the same unknowns, the adjusted values approach the true values. Each residual then shows almost the whole error of its observation, so the residual has almost the same standard deviation as the observation. More observations reduce only the effect of random errors. A systematic error, for example from a stretched tape, repeats in every measurement and remains in the result.",
    "Ko dodajamo opazovanja istih neznank, se izravnane vrednosti bližajo pravim. Popravki tedaj postanejo enako razpršeni kot opazovanja. Z dodatnimi opazovanji zmanjšamo le vpliv slučajnih pogreškov. Sistematični pogrešek, na primer zaradi raztegnjenega traku, se ponovi pri vsaki meritvi in ostane v rezultatu.",
  ],

  askSingle: [
    "The distance is measured only once, with the cofactor $q = 1$. What is the cofactor of its residual?",
    "Dolžino izmerimo le enkrat, s kofaktorjem $q = 1$. Kolikšen je kofaktor njenega popravka?",
  ],
  none: ["0", "0"],
  half: ["0.5", "0,5"],
  all: ["1", "1"],
  whySingle: [
    "No other observation checks this measurement, so the adjustment cannot change it. Its residual is always zero, however large its error is.",
    "Ta meritev ni kontrolirana z nobenim drugim opazovanjem, zato se pri izravnavi ne more spremeniti. Njen popravek je vedno nič, ne glede na velikost pogreška.",
  ],
  askHalve: [
    "Four measurements give $\\sigma_D$ = 10 mm. How many are needed for $\\sigma_D$ = 5 mm?",
    "Štiri meritve dajo $\\sigma_D$ = 10 mm. Koliko jih potrebujemo za $\\sigma_D$ = 5 mm?",
  ],
  eight: ["8", "8"],
  twelve: ["12", "12"],
  sixteen: ["16", "16"],
  whyHalve: [
    "The cofactor is $1/n$, here {cofactor}, so $\\sigma_D = \\sigma/\\sqrt{n}$. Halving the standard deviation takes four times as many measurements.",
    "Kofaktor je $1/n$, tu {cofactor}, zato je $\\sigma_D = \\sigma/\\sqrt{n}$. Če želimo standardni odklon prepoloviti, potrebujemo štirikrat toliko meritev.",
  ],
  askResiduals: [
    "The number of measurements grows from 2 to 16. What happens to $\\sigma_v$, the standard deviation of a residual?",
    "Število meritev povečamo z 2 na 16. Kaj se zgodi s standardnim odklonom popravka $\\sigma_v$?",
  ],
  shrinks: ["It decreases", "Zmanjša se"],
  grows: ["It increases", "Poveča se"],
  whyResiduals: [
    "It increases from {before} to {after}. One measurement now has little influence on the mean, so almost all of its error appears in its residual.",
    "Prej je bil {before}, zdaj je {after}. Posamezna meritev zdaj le malo vpliva na sredino, zato se skoraj ves njen pogrešek pokaže v popravku.",
  ],
} satisfies Texts;
