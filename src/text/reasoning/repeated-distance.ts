import type { Texts } from "../message";

export const TAPE = {
  counts: [
    "A single reading would give $D$, so $n_0 = 1$. Every further one is redundant: it should repeat the first, and how far it does not is all we know about the errors.",
    "Za $D$ bi zadoščala ena sama meritev, zato je $n_0 = 1$. Vsaka nadaljnja je nadštevilna: morala bi ponoviti prvo, in to, koliko od nje odstopa, je vse, kar vemo o pogreških.",
  ],
  conditions: [
    "All readings are of one distance, so once adjusted (with a hat) they must be equal. It is enough to compare each with the first. Comparing two of the others would add nothing, since it follows from these, and conditions must be independent.",
    "Vse meritve se nanašajo na isto dolžino, zato morajo biti po izravnavi (s strešico) enake. Dovolj je, da vsako primerjamo s prvo. Primerjava dveh drugih ne bi prinesla nič novega, saj sledi iz teh, pogoji pa morajo biti neodvisni.",
  ],
  unknown: [
    "The one thing to find is the distance itself, so $D$ is the unknown.",
    "Iščemo le dolžino samo, zato je neznanka $D$.",
  ],
  equations: [
    "Each reading measures $D$ directly, so once adjusted (with a hat) each must equal it.",
    "Dolžino $D$ vsakič merimo neposredno, zato ji mora biti vsaka meritev po izravnavi (s strešico) enaka.",
  ],
  start: [
    "These equations are linear, so any start leads to the solution in one step. With $D_0 = 0$ the correction $\\delta D$ is simply the whole distance.",
    "Enačbe so linearne, zato iz vsakega približka pridemo do rešitve v enem koraku. Pri $D_0 = 0$ je popravek $\\delta D$ kar celotna dolžina.",
  ],
  noSigma: [
    "The same tape was used in the same way each time, and nobody told us how good it is. So the weights can be set, but not the reference variance: step 4 estimates it from the residuals.",
    "Vsakič smo merili z istim trakom in na enak način, njegove natančnosti pa ne poznamo. Uteži zato lahko nastavimo, referenčne variance pa ne: v 4. koraku jo ocenimo iz popravkov.",
  ],
  mean: [
    "All this algebra has produced the plain mean, {mean}. Each residual carries its reading there, so they add up to zero, and the largest goes to {name}, which lies farthest from it.",
    "Ves ta račun je dal navadno aritmetično sredino, {mean}. Vsak popravek pripelje svojo meritev do nje, zato je vsota popravkov nič, največjega pa dobi {name}, ki je od sredine najbolj oddaljena.",
  ],
  weightedMean: [
    "All this algebra has produced the weighted mean, {mean}, which lies nearer to the more precise readings. Each residual carries its reading there, and the largest goes to {name}, which lies farthest from it.",
    "Ves ta račun je dal uteženo sredino, {mean}, ki leži bližje natančnejšim meritvam. Vsak popravek pripelje svojo meritev do nje, največjega pa dobi {name}, ki je od sredine najbolj oddaljena.",
  ],
  anyReading: [
    "A condition adjustment has no unknowns, so $D$ is computed afterwards. All adjusted readings are equal, and any one of them will do.",
    "Pogojna izravnava nima neznank, zato $D$ izračunamo naknadno. Vse izravnane meritve so enake, zato lahko vzamemo katero koli.",
  ],
  split: [
    "Read the diagonals: of each reading’s cofactor, the share $1/n$, here {kept}, stays with the adjusted value, and the other {lost} passes to its residual.",
    "Poglejmo diagonali: od kofaktorja vsake meritve ostane izravnani vrednosti delež $1/n$, tu {kept}, ostanek, {lost}, pa preide na njen popravek.",
  ],
  oneReading: [
    "So one reading is good to about {sigma}. The sum is divided by $r = n - 1$ and not by $n$, because one reading’s worth was spent on finding $D$. This is the sample standard deviation known from statistics.",
    "Natančnost ene meritve je torej približno {sigma}. Vsoto delimo z $r = n - 1$ in ne z $n$, ker smo eno meritev porabili za določitev $D$. To je vzorčni standardni odklon, ki ga poznamo iz statistike.",
  ],
  correlations: [
    "The adjusted readings are all one number, so they are perfectly correlated. The residuals have to balance one another, so their correlations are negative: when one is larger, the others must be smaller.",
    "Izravnane meritve so eno in isto število, zato so popolnoma korelirane. Popravki se morajo med seboj uravnotežiti, zato so njihove korelacije negativne: če je eden večji, morajo biti drugi manjši.",
  ],
  result: [
    "The distance is {mean}, where ± gives the standard deviation.",
    "Dolžina je {mean}, kjer za znakom ± stoji standardni odklon.",
  ],
  root: [
    "That is $\\sqrt{n}$ = {root} times better than one reading, not $n$ times. The mean takes $1/n$ of each reading and so $1/n^2$ of its variance, and $n$ such parts make $\\sigma^2/n$. Halving $\\sigma_D$ again would take {needed} readings.",
    "To je $\\sqrt{n}$ = {root}-krat bolje od ene meritve, ne $n$-krat. Sredina vzame $1/n$ vsake meritve in zato $1/n^2$ njene variance, $n$ takih delov pa da $\\sigma^2/n$. Da bi $\\sigma_D$ prepolovili, bi moralo število meritev narasti na {needed}.",
  ],
  weightedRoot: [
    "The weights add up, so $\\sigma_D$ falls with the root of their sum: a precise reading counts as several poor ones.",
    "Uteži se seštevajo, zato $\\sigma_D$ pada s korenom njihove vsote: natančna meritev šteje za več slabih.",
  ],
  systematic: [
    "Only random errors average out: a stretched tape spoils every reading alike, and no residual shows it.",
    "S povprečenjem se izničijo le slučajni pogreški: raztegnjen trak pokvari vse meritve enako in tega ne pokaže noben popravek.",
  ],
  ideaUnknown: ["the one quantity that every reading measures", "edina količina, na katero se nanašajo vse meritve"],
  ideaReading: ["a direct measurement of the distance", "neposredna meritev dolžine"],
  ideaCondition: ["two readings of one distance, which must agree", "dve meritvi iste dolžine, ki se morata ujemati"],
  ideaResult: ["the distance that every adjusted reading now gives", "dolžina, ki jo zdaj da vsaka izravnana meritev"],
  rows: [
    "Each row of $\\mathbf{A}$ is one comparison: $-1$ for $d_1$, and $+1$ for the reading that is compared with it. Its entry of $\\mathbf{f}$ is how much longer $d_1$ came out, which the two residuals must make up.",
    "Vsaka vrstica matrike $\\mathbf{A}$ je ena primerjava: $-1$ pri $d_1$ in $+1$ pri meritvi, ki jo z njo primerjamo. Pripadajoče odstopanje v $\\mathbf{f}$ pove, za koliko je $d_1$ daljša, in prav toliko morata nadomestiti oba popravka.",
  ],
  column: [
    "Every equation subtracts $D$ once, so $\\mathbf{B}$ is a column of $-1$, and each misclosure is $D_0$ less the reading.",
    "V vsaki enačbi $D$ enkrat odštejemo, zato je $\\mathbf{B}$ stolpec samih $-1$, vsako odstopanje pa je razlika med $D_0$ in meritvijo.",
  ],
  sums: [
    "So $\\mathbf{N}$ only adds up the weights, and $\\mathbf{t}$ the weighted readings, counted from $D_0$.",
    "$\\mathbf{N}$ je torej le vsota uteži, $\\mathbf{t}$ pa utežena vsota meritev, štetih od $D_0$.",
  ],
  direct: [
    "This is what the unknown was for: the variance of $D$ comes straight from $\\mathbf{N}^{-1}$, where a condition adjustment needs one more propagation.",
    "Prav zato smo uvedli neznanko: varianco $D$ dobimo neposredno iz $\\mathbf{N}^{-1}$, pri pogojni izravnavi pa je zanjo potreben še en prenos.",
  ],
  identical: [
    "The readings all agree, so no residual is needed. That does not make them errorless: the tape was read too coarsely to show their scatter.",
    "Vse meritve se ujemajo, zato popravkov ni. To ne pomeni, da so brez pogreškov: trak smo odčitavali pregrobo, da bi se razpršenost pokazala.",
  ],
} satisfies Texts;
