import type { Texts } from "../message";

export const TAPE = {
  counts: [
    "One measurement would be enough to find $D$, so $n_0 = 1$.",
    "Za določitev $D$ bi zadoščala ena meritev, zato je $n_0 = 1$.",
  ],
  conditions: [
    "Here all adjusted measurements must be equal, so compare each with the first. Any further comparison would not be independent.",
    "Tu morajo biti vse izravnane meritve enake, zato vsako primerjamo s prvo. Vsaka dodatna primerjava bi sledila iz teh.",
  ],
  unknown: ["Take the distance $D$ as the unknown.", "Za neznanko izberemo dolžino $D$."],
  equations: ["Here every adjusted measurement must equal $D$.", "Tu mora biti vsaka izravnana meritev enaka $D$."],
  start: [
    "Take $D_0 = 0$ as the approximate value. The equations are linear, so any value gives the same solution.",
    "Za približno vrednost vzamemo $D_0 = 0$. Enačbe so linearne, zato vsaka vrednost da isto rešitev.",
  ],
  noSigma: [
    "The precision of the tape is not given, so the reference variance will be estimated from the residuals.",
    "Natančnost merjenja s trakom ni podana, zato bomo referenčno varianco ocenili iz popravkov.",
  ],
  mean: [
    "The result is the arithmetic mean of the measurements, {mean}. As a check, the residuals add up to zero.",
    "Rezultat je aritmetična sredina meritev, {mean}. Za kontrolo: vsota popravkov je nič.",
  ],
  weightedMean: [
    "The result is the weighted mean of the measurements, {mean}. As a check, $\\sum p_i v_i = 0$.",
    "Rezultat je utežena sredina meritev, {mean}. Za kontrolo: $\\sum p_i v_i = 0$.",
  ],
  anyReading: [
    "Compute $D$ from the adjusted observations. They are all equal, so take the first.",
    "Dolžino $D$ izračunamo iz izravnanih opazovanj. Vsa so enaka, zato vzamemo kar prvo.",
  ],
  oneReading: [
    "So the residuals give {sigma} as the standard deviation of one measurement. In statistics this is called the sample standard deviation.",
    "Standardni odklon ene meritve, ocenjen iz popravkov, je torej {sigma}. V statistiki mu pravimo vzorčni standardni odklon.",
  ],
  correlations: [
    "The adjusted observations are all the same number, so their correlation is 1. The residuals are negatively correlated, because their weighted sum must be zero.",
    "Vsa izravnana opazovanja so isto število, zato je korelacija med njimi 1. Popravki so korelirani negativno, ker mora biti njihova utežena vsota nič.",
  ],
  result: [
    "The distance is {mean}, where ± gives the standard deviation.",
    "Dolžina je {mean}; za znakom ± je standardni odklon.",
  ],
  root: [
    "To get the value after $\\pm$, divide the standard deviation of one measurement, {single} ({source}), by $\\sqrt{n}$ = {root}. To halve the standard deviation of $D$, you would need {needed} measurements.",
    "Dobimo ga tako, da standardni odklon ene meritve, {single} ({source}), delimo s $\\sqrt{n}$ = {root}. Da bi standardni odklon dolžine $D$ prepolovili, bi morali meriti {needed}-krat.",
  ],
  apriori: ["as given", "podan v nalogi"],
  aposteriori: ["estimated from the residuals", "ocenjen iz popravkov"],
  weightedRoot: [
    "The weight of the mean is the sum of the weights, so the mean is more precise than any one measurement.",
    "Utež sredine je vsota uteži, zato je sredina natančnejša od vsake posamezne meritve.",
  ],
  systematic: [
    "Repeating a measurement reduces only random errors. It does not reduce a systematic error, for example from a stretched tape.",
    "S ponavljanjem zmanjšamo le vpliv slučajnih pogreškov, ne pa sistematičnih. Sistematični pogrešek nastane na primer zaradi raztegnjenega traku.",
  ],
  ideaUnknown: ["the quantity that was measured each time", "količina, ki smo jo vsakič merili"],
  ideaReading: ["a direct measurement of the distance", "neposredna meritev dolžine"],
  ideaCondition: [
    "two measurements of one distance, which must be equal",
    "dve meritvi iste dolžine, ki morata biti enaki",
  ],
  ideaResult: ["any one of the adjusted measurements", "katera koli od izravnanih meritev"],
  rows: [
    "Each row of the matrix $\\mathbf{A}$ has $-1$ for $d_1$ and $+1$ for the measurement that is compared with $d_1$. The row’s misclosure is $d_1$ minus that measurement.",
    "Vsaka vrstica matrike $\\mathbf{A}$ ima $-1$ pri $d_1$ in $+1$ pri meritvi, ki jo primerjamo s prvo. Odstopanje je $d_1$ minus ta meritev.",
  ],
  column: [
    "Every entry of the matrix $\\mathbf{B}$ is $-1$, and each misclosure is $D_0$ minus the measurement.",
    "Vsi elementi matrike $\\mathbf{B}$ so $-1$, vsako odstopanje pa je $D_0$ minus meritev.",
  ],
  sums: ["Here $\\mathbf{N}$ is simply the sum of the weights.", "Tu je $\\mathbf{N}$ kar vsota uteži."],
  direct: [
    "A parametric adjustment gives the variance of $D$ directly. After a condition adjustment, you need one more propagation to get this variance.",
    "Pri posredni izravnavi dobimo varianco dolžine $D$ neposredno. Pri pogojni izravnavi moramo zanjo še enkrat uporabiti zakon o prenosu varianc.",
  ],
  identical: [
    "The measurements are all equal, so every residual is zero.",
    "Vse meritve so enake, zato so vsi popravki nič.",
  ],
} satisfies Texts;
