import type { Texts } from "../message";

export const FITS = {
  inUnit: ["{symbol} [{unit}]", "{symbol} [{unit}]"],
  observed: ["Measured in each row: {list}.", "V vsaki vrstici je merjeno: {list}."],
  exact: ["Taken as exact: {list}.", "Kot točno privzamemo: {list}."],
  toPredict: [
    "Compute each value marked “?”, with its standard deviation.",
    "Izračunajte vsako vrednost, označeno z »?«, in njen standardni odklon.",
  ],
  rowLeftOut: ["{name} (left out)", "{name} (izločeno)"],
  cellsLeftOut: ["{name} ({list} left out)", "{name} (izločeno: {list})"],
  yourColumn: ["{symbol} is your column “{header}”.", "{symbol} je vaš stolpec »{header}«."],
  manyTests: [
    "This step makes {count} tests, one for each observation. In each test, a good observation has a {level} % chance of failing. So one of them may fail just by chance.",
    "V tem koraku testiramo vsako opazovanje posebej, zato je število testov {count}. Pri vsakem testu dobro opazovanje preseže kritično vrednost z verjetnostjo {level} %. Katero od njih jo zato lahko preseže zgolj po naključju.",
  ],
  checkFirst: ["Check the measurement before you leave it out.", "Preden meritev izločite, jo preverite."],
  rowCount: ["The table has {count} rows.", "Število vrstic v tabeli je {count}."],
  forEachRow: [
    "The equations have the same form for every row of the table, so write them once, for row $i$. Then put in the values of each row in turn, to get the equations {first} to {last}.",
    "Za vse vrstice tabele veljajo enake enačbe, zato jih zapišemo le enkrat, za vrstico $i$. Ko vanje po vrsti vstavimo vse vrstice, dobimo enačbe od {first} do {last}.",
  ],
  derivatives: [
    "Differentiate once, for row $i$. Then put each row’s values into these derivatives to fill in the matrix.",
    "Odvajamo le enkrat, za vrstico $i$. Matriko nato zapolnimo tako, da v te odvode vstavimo vrednosti iz vsake vrstice tabele.",
  ],
  curve: [
    "The measured values (circles) and the fitted curve. The shaded band is the curve’s {level} % confidence interval; it may be too narrow to see.",
    "Merjene vrednosti (krožci) in izravnana krivulja. Osenčeni pas je interval zaupanja krivulje pri verjetnosti {level} %. Če je zelo ozek, se na sliki ne vidi.",
  ],
  bareCurve: [
    "The measured values (circles) and the fitted curve.",
    "Merjene vrednosti (krožci) in izravnana krivulja.",
  ],
  fittedValues: [
    "The measured values (circles). The line joins their adjusted values.",
    "Merjene vrednosti (krožci). Črta povezuje njihove izravnane vrednosti.",
  ],
  predictedMarks: ["A triangle is a predicted value.", "Trikotnik je napovedana vrednost."],
  leftOutMarks: ["A cross is a value that is left out.", "Križec je izločena vrednost."],
  pinnedCurve: ["The dashed curve is the pinned model.", "Črtkana krivulja je pripeti model."],
  sentences: ["{first} {second}", "{first} {second}"],
  residuals: [
    "The residuals of {column} (adjusted value minus measured value). If they follow a pattern, try another model.",
    "Popravki za {column}: izravnana vrednost minus merjena. Če sledijo vzorcu, poskusite z drugim modelom.",
  ],
  map: [
    "The common points (triangles) and the new points (circles) in the target system.",
    "Vezne točke (trikotniki) in nove točke (krožci) v ciljnem sistemu.",
  ],
  residualBand: [
    "The shaded band is the confidence interval of the curve, drawn here around zero.",
    "Osenčeni pas je interval zaupanja krivulje, tu narisan okoli ničle.",
  ],
  mapLegend: [
    "In the figure, the common points are triangles and the new points are circles.",
    "Na sliki so vezne točke označene s trikotniki, nove točke pa s krožci.",
  ],
  arrowsToScale: [
    "Each arrow is a residual vector, drawn at the same scale as the points.",
    "Vsaka puščica je vektor popravkov, narisan v istem merilu kot točke.",
  ],
  arrows: [
    "Each arrow is a residual vector, drawn {factor} times its true length.",
    "Vsaka puščica je vektor popravkov, narisan v {factor}-kratni povečavi.",
  ],
} satisfies Texts;

export const MODEL_COMPARISON = {
  pinned: ["**The pinned model**", "**Pripeti model**"],
  current: ["**The current model**", "**Trenutni model**"],
  unknown: ["Unknown", "Neznanka"],
  ratio: ["Ratio to $\\sigma$", "Razmerje s $\\sigma$"],
  differs: ["Differs from 0", "Različna od 0"],
  yes: ["yes", "da"],
  no: ["no", "ne"],
  summary: [
    "{model} has {redundancy} and {sigma}. An unknown differs significantly from zero if its ratio is above {critical}.",
    "{model} ima {redundancy} in {sigma}. Neznanka se značilno razlikuje od nič, če je njeno razmerje večje od {critical}.",
  ],
  noRedundancy: [
    "{model} has no redundant observations, so it cannot be tested.",
    "{model} nima nadštevilnih opazovanj, zato ga ne moremo testirati.",
  ],
  nested: [
    "One model contains the other, so compare them with the F test. Index 1 is the model with fewer unknowns, and $\\Omega = \\mathbf{v}^T\\mathbf{P}\\mathbf{v}$.",
    "En model vsebuje drugega, zato ju primerjamo s testom F. Indeks 1 pomeni model z manj neznankami, $\\Omega = \\mathbf{v}^T\\mathbf{P}\\mathbf{v}$.",
  ],
  largerIsBetter: [
    "$F$ is above the critical value: the {larger} model, which has more unknowns, fits the data significantly better.",
    "$F$ je večji od kritične vrednosti: {larger} model, ki ima več neznank, se podatkom prilega značilno bolje.",
  ],
  smallerWillDo: [
    "$F$ is not above the critical value: the added unknowns do not improve the fit significantly. Keep the {smaller} model, which is simpler.",
    "$F$ ni večji od kritične vrednosti: dodatne neznanke prileganja ne izboljšajo značilno. Obdržite {smaller} model, ki je preprostejši.",
  ],
  pinnedWord: ["pinned", "pripeti"],
  currentWord: ["current", "trenutni"],
  notNested: [
    "The F test needs one model to be a special case of the other, with fewer unknowns. That is not so here. Compare the two values of $\\hat\\sigma_0$, and look at the residuals.",
    "Za test F mora biti en model poseben primer drugega, z manj neznankami. Tu ni tako. Primerjajte obe vrednosti $\\hat\\sigma_0$ in si oglejte popravke.",
  ],
  noResiduals: [
    "The model with more unknowns leaves no residuals, so there is no F test.",
    "Pri modelu z več neznankami so vsi popravki enaki nič, zato testa F ne moremo izvesti.",
  ],
  same: [
    "This model is pinned. Now change its equations or unknowns, and the two models are compared here.",
    "Ta model je pripet. Zdaj spremenite njegove enačbe ali neznanke in tu se bo prikazala primerjava obeh modelov.",
  ],
  fails: [
    "The pinned model cannot be solved with the table as it is now. Unpin it, or undo the change to the table.",
    "Pripetega modela s sedanjo tabelo ni mogoče rešiti. Odpnite ga ali razveljavite spremembo tabele.",
  ],
} satisfies Texts;

export const FIT_CSV = {
  row: ["row", "vrstica"],
  quantity: ["quantity", "količina"],
  value: ["value", "vrednost"],
  unit: ["unit", "enota"],
  leftOut: ["left out", "izločeno"],
  adjusted: ["adjusted", "izravnano"],
} satisfies Texts;
