import type { ProblemFault } from "../../core/faults/problems";
import type { Message } from "../message";

export const PROBLEM_FAULTS: Record<ProblemFault, Message> = {
  badName: [
    "“{name}” cannot be a name. Start with a letter, and use up to 64 letters, digits, underscores and primes.",
    "»{name}« ne more biti ime. Začnite s črko in uporabite največ 64 črk, števk, podčrtajev in črtic.",
  ],
  declaredTwice: ["“{name}” is declared twice.", "Ime »{name}« je določeno dvakrat."],
  noObservations: ["Add at least one observation.", "Dodajte vsaj eno opazovanje."],
  noResults: ["Add at least one result to compute.", "Dodajte vsaj eno iskano količino."],
  noUnknowns: [
    "There is nothing to find: add an unknown or a new point.",
    "Ničesar ni treba določiti: dodajte neznanko ali novo točko.",
  ],
  noTarget: [
    "Name the result and the precision that it must reach.",
    "Navedite iskano količino in natančnost, ki jo mora doseči.",
  ],
  mixedPrecisions: [
    "Give every observation its precision in the same way (σ or variance, ratio, weight or line length), or give none.",
    "Natančnost vseh opazovanj podajte na enak način (σ ali varianca, razmerje, utež ali dolžina linije) ali pa je ne podajte za nobeno.",
  ],
  precisionNeeded: [
    "The other observations have a precision, so this one needs it too. If it has no error, make it a constant.",
    "Druga opazovanja imajo natančnost, zato jo potrebuje tudi to. Če nima pogreška, ga vpišite med konstante.",
  ],
  twoPrecisions: [
    "This observation has its precision twice. Keep one: a ± in the value, σ, variance, ratio, weight or line length.",
    "Natančnost tega opazovanja je podana dvakrat. Obdržite eno: ± ob vrednosti, σ, varianco, razmerje, utež ali dolžino linije.",
  ],
  precisionTwice: [
    "“{name}” already has a precision, in its own row or in another matrix. Keep one of the two.",
    "Opazovanje »{name}« že ima natančnost, v svoji vrstici ali v drugi matriki. Obdržite le eno.",
  ],
  noMembers: [
    "Choose the observations that the matrix is for. It gives their precisions, so leave their σ empty.",
    "Izberite opazovanja, na katera se matrika nanaša. Matrika podaja njihove natančnosti, zato njihov σ pustite prazen.",
  ],
  covarianceShape: [
    "The matrix needs a row for each of its observations ({count}), as a square or as a lower or upper triangle.",
    "Matrika potrebuje po eno vrstico za vsako od svojih opazovanj ({count}); zapišite jo v celoti ali pa le njen spodnji ali zgornji trikotnik.",
  ],
  covarianceUnit: [
    "“{text}” does not fit the observations in {unit}. Give a squared unit for each kind, as in “mm², ″²”.",
    "Enota »{text}« ne ustreza opazovanjem z enoto {unit}. Za vsako vrsto podajte kvadrirano enoto, na primer »mm², ″²«.",
  ],
  varianceNeeded: [
    "The diagonal needs the variance of “{name}”, which is greater than zero.",
    "Na diagonali mora biti varianca opazovanja »{name}«, ki je večja od nič.",
  ],
  notSymmetric: [
    "The covariance of “{first}” and “{second}” differs above and below the diagonal.",
    "Kovarianca opazovanj »{first}« in »{second}« je nad diagonalo drugačna kot pod njo.",
  ],
  covarianceTooLarge: [
    "The covariance of “{first}” and “{second}” must be smaller in size than the product of their σs.",
    "Kovarianca opazovanj »{first}« in »{second}« mora biti po velikosti manjša od produkta njunih standardnih odklonov.",
  ],
  correlationRange: ["A correlation must lie strictly between −1 and 1.", "Korelacija mora biti strogo med −1 in 1."],
  correlationPair: ["A correlation joins two different observations.", "Korelacija povezuje dve različni opazovanji."],
  correlationTwice: ["This pair already has a correlation.", "Ta par že ima korelacijo."],
  notPositiveDefinite: [
    "The correlations among {names} contradict one another: Σ is not positive definite.",
    "Korelacije med opazovanji {names} si nasprotujejo: matrika Σ ni pozitivno definitna.",
  ],
  notAnObservation: ["“{name}” is not an observation.", "»{name}« ni opazovanje."],
  notAResult: ["“{name}” is not one of the results.", "»{name}« ni med iskanimi količinami."],
  pointKinds: [
    "A point’s y and x are two different unknowns, or two different results.",
    "Koordinati y in x sta dve različni neznanki ali dve različni iskani količini.",
  ],
  notForMethod: [
    "This method does not use these rows. Remove them or choose another method.",
    "Izbrani postopek teh vrstic ne uporablja. Odstranite jih ali izberite drug postopek.",
  ],
  noTrueError: [
    "Give this observation its true error, with its sign, or 0 if it has none.",
    "Podajte pravi pogrešek tega opazovanja s predznakom ali pa 0, če ga nima.",
  ],
  unusedTrueErrors: [
    "This method does not use true errors. If ± was meant, give them as standard deviations.",
    "Izbrani postopek pravih pogreškov ne uporablja. Če ste mislili ±, jih podajte kot standardne odklone.",
  ],
  unusedPrecisions: [
    "Precisions are not used here: only the true errors are propagated.",
    "Natančnosti tu ne uporabljamo: prenašamo le prave pogreške.",
  ],
  noApriori: [
    "There is no a-priori variance without standard deviations. Give each observation its σ, or use the a-posteriori variance.",
    "Brez standardnih odklonov ni variance a-priori. Za vsako opazovanje podajte σ ali pa uporabite varianco a-posteriori.",
  ],
  plainFactor: [
    "Without standard deviations, σ₀² is a plain factor with no unit.",
    "Brez standardnih odklonov je σ₀² le faktor brez enote.",
  ],
};
