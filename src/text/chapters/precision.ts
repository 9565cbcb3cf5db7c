import type { Texts } from "../message";

export const ON_PRECISION = {
  lede: [
    "An adjustment gives values; a surveyor must also say how good they are. Its results are functions of the observations like any others, so the law of propagation applies. It shows what the extra measurements have bought.",
    "Izravnava da vrednosti, geodet pa mora povedati tudi, kako dobre so. Njeni rezultati so funkcije opazovanj kot vse druge, zato zanje velja zakon o prenosu varianc in kovarianc. Ta pokaže, kaj smo z dodatnimi meritvami pridobili.",
  ],
  caption: [
    "One distance $D$, measured $n$ times. Each bar is one reading’s cofactor: the lower part stays with the adjusted value, and the upper goes to the residual.",
    "Dolžina $D$, merjena $n$-krat. Vsak stolpec je kofaktor ene meritve: spodnji del ostane izravnani vrednosti, zgornji pripade popravku.",
  ],
  readings: ["The number of readings $n$", "Število meritev $n$"],
  spread: ["One reading’s $\\sigma$", "$\\sigma$ ene meritve"],
  plan: ["Six steps", "Šest korakov"],
  sixSteps: [
    "Either method goes the same way. Steps 1 and 2 set up the equations, which are the functional model, and the weights, which are the stochastic model. Steps 3 and 4 solve the two: the first for the values, the second for their cofactors. Step 5 scales the cofactors to covariances, and step 6 reads off deviations and correlations.",
    "Pri obeh izravnavah je pot enaka. V 1. in 2. koraku nastavimo enačbe, torej funkcionalni model, in uteži, torej stohastični model. V 3. in 4. oba rešimo: prvi da vrednosti, drugi njihove kofaktorje. V 5. koraku kofaktorje preračunamo v kovariance, v 6. pa odčitamo standardne odklone in korelacije.",
  ],
  parametric: ["After a parametric adjustment", "Po posredni izravnavi"],
  model: [
    "The misclosures are the observations, subtracted from errorless numbers $\\mathbf{d}$. So $\\mathbf{f}$ has the cofactors $\\mathbf{Q}$, and each result is a matrix times $\\mathbf{f}$:",
    "Odstopanja dobimo tako, da opazovanja odštejemo od števil $\\mathbf{d}$, ki nimajo pogreškov. Vektor $\\mathbf{f}$ ima zato kofaktorje $\\mathbf{Q}$, vsak rezultat pa je produkt neke matrike in $\\mathbf{f}$:",
  ],
  derivation: [
    "For $\\boldsymbol{\\Delta}$ that matrix is $\\mathbf{N}^{-1}\\mathbf{B}^T\\mathbf{P}$. Propagate with it, and since $\\mathbf{P}\\mathbf{Q} = \\mathbf{I}$, nearly everything cancels:",
    "Za $\\boldsymbol{\\Delta}$ je ta matrika $\\mathbf{N}^{-1}\\mathbf{B}^T\\mathbf{P}$. Pri prenosu z njo se zaradi $\\mathbf{P}\\mathbf{Q} = \\mathbf{I}$ skoraj vse okrajša:",
  ],
  cofactors: [
    "So the inverse that solved the adjustment already holds the unknowns’ precision. The other two follow in the same way:",
    "Inverz, s katerim smo izravnavo rešili, torej že vsebuje natančnost neznank. Drugi dve matriki dobimo enako:",
  ],
  scale: [
    "Cofactors need a scale. One is the $\\sigma_0^2$ chosen beforehand. The other is estimated from the residuals, like a sample variance; it is divided by $r$, because only redundant observations can show an error.",
    "Kofaktorji potrebujejo merilo. Eno je vnaprej izbrana $\\sigma_0^2$. Drugo, referenčno varianco a-posteriori, ocenimo iz popravkov kot varianco vzorca; delimo z $r$, ker lahko pogreške pokažejo le nadštevilna opazovanja.",
  ],
  which: [
    "Use $\\sigma_0^2$ when the precisions are known and the global test bears them out, and $\\hat{\\sigma}_0^2$ otherwise:",
    "Kadar natančnosti poznamo in jih globalni test potrdi, uporabimo $\\sigma_0^2$, sicer pa $\\hat{\\sigma}_0^2$:",
  ],
  condition: ["After a condition adjustment", "Po pogojni izravnavi"],
  conditionModel: [
    "The same reasoning applies, with $\\mathbf{P}_e = (\\mathbf{A}\\mathbf{Q}\\mathbf{A}^T)^{-1}$:",
    "Sklepamo enako, pri čemer je $\\mathbf{P}_e = (\\mathbf{A}\\mathbf{Q}\\mathbf{A}^T)^{-1}$:",
  ],
  further: [
    "There are no unknowns here, so coordinates or areas take one more propagation. It starts from the adjusted observations, whose correlations must not be dropped:",
    "Neznank tu ni, zato za koordinate ali površine potrebujemo še en prenos. Izhajamo iz izravnanih opazovanj, katerih korelacij ne smemo izpustiti:",
  ],
  gain: ["What redundancy buys", "Kaj prinese nadštevilnost"],
  split: [
    "Both methods, once converged, give the same results, and in both the observations’ cofactors split in two:",
    "Ko izravnavi konvergirata, dasta enake rezultate, pri obeh pa se kofaktorji opazovanj razdelijo na dva dela:",
  ],
  better: [
    "No variance is negative, so neither part can exceed the whole. An observation that others check always comes out more precise than it went in:",
    "Nobena varianca ni negativna, zato noben del ne more preseči celote. Opazovanje, ki ga druga kontrolirajo, je po izravnavi vedno natančnejše kot pred njo:",
  ],
  limit: [
    "As more observations of the same unknowns are added, the adjusted values approach the truth, and the residuals become the errors themselves, with the sign reversed. This holds for random errors only.",
    "Ko dodajamo opazovanja istih neznank, se izravnane vrednosti bližajo pravim, popravki pa postajajo kar pogreški z nasprotnim predznakom. To velja le za slučajne pogreške.",
  ],
  askSingle: [
    "The distance is measured only once. How much of its cofactor goes to the residual?",
    "Dolžino izmerimo le enkrat. Kolikšen del njenega kofaktorja pripade popravku?",
  ],
  none: ["None", "Nič"],
  half: ["Half", "Polovica"],
  all: ["All", "Ves"],
  whySingle: [
    "With nothing to contradict it, the reading stays as it is. Its residual is always zero, however wrong it may be.",
    "Ker meritvi nič ne nasprotuje, ostane, kakršna je. Njen popravek je vedno nič, naj bo še tako napačna.",
  ],
  askHalve: [
    "Four readings give $\\sigma_D$ = 10 mm. How many does it take to reach 5 mm?",
    "Štiri meritve dajo $\\sigma_D$ = 10 mm. Koliko jih potrebujemo za 5 mm?",
  ],
  eight: ["8", "8"],
  twelve: ["12", "12"],
  sixteen: ["16", "16"],
  whyHalve: [
    "It is the cofactor that falls as $1/n$, here to {cofactor}. The deviation is its root, so halving it takes four times the work.",
    "Sorazmerno z $1/n$ pada kofaktor, tu na {cofactor}. Odklon je njegov koren, zato za pol manjšega potrebujemo štirikrat več dela.",
  ],
  askResiduals: [
    "As $n$ grows from 2 to 16, what happens to the typical size of a residual, $\\sigma_v$?",
    "Kaj se zgodi z običajno velikostjo popravka, $\\sigma_v$, ko $n$ naraste z 2 na 16?",
  ],
  shrinks: ["It shrinks", "Zmanjša se"],
  grows: ["It grows", "Poveča se"],
  whyResiduals: [
    "It grows from {before} to {after}. The mean no longer follows any one reading, so each error shows almost whole.",
    "Zraste od {before} na {after}. Sredina ne sledi več nobeni posamezni meritvi, zato se vsak pogrešek pokaže skoraj v celoti.",
  ],
} satisfies Texts;
