import type { Verdict } from "../../core/marking/mark";
import type { MistakeCode } from "../../core/marking/mistakes";
import { type QuantityId, traitsOf } from "../../core/worksheet/catalogue";
import { symbolOf } from "../../core/worksheet/working";
import type { Worksheet } from "../../core/worksheet/worksheet";
import { causeOf } from "../faults/describe";
import { type Message, type Phrase, phrase, type Texts } from "../message";

export const PRACTICE = {
  intro: [
    "Fill in any blanks you like; each is marked when you leave it or press Enter. Lengths are in metres and angles in radians, unless a blank shows another unit. Give lengths to the millimetre, angles to the second (six decimals in radians, four in gon) and the rest to four significant digits. F1 gives a hint.",
    "Izpolnite poljubna polja; vsako preverimo, ko ga zapustite ali pritisnete Enter. Dolžine so v metrih in koti v radianih, razen če je ob polju druga enota. Dolžine podajte na milimeter, kote na sekundo (v radianih na šest decimalk, v gonih na štiri), drugo pa na štiri značilne števke. F1 ponudi namig.",
  ],
  about: ["{entries}: {verdict}", "{entries}: {verdict}"],
  progress: ["Progress", "Napredek"],
  total: ["{done} of {count} right", "Pravilno: {done} od {count}"],
  followed: [
    "{count} {count|follows|follow} from earlier entries",
    "{count} {count|sledi|sledita|sledijo|sledi} iz prejšnjih vnosov",
  ],
  mistakes: ["{count} to correct", "za popravek: {count}"],
  revealed: ["{count} revealed", "{count} {count|razkrit|razkrita|razkriti|razkritih}"],
  complete: ["Every required blank is done.", "Vsa obvezna polja so rešena."],
  step: ["Step {number}: {done} of {count}", "{number}. korak: {done} od {count}"],
  firstMistake: ["Go to the first mistake", "Na prvo napako"],
  clear: ["Clear answers", "Počisti odgovore"],
  restore: ["Bring the answers back", "Vrni odgovore"],
  help: ["Help with this blank", "Pomoč pri tem polju"],
  hint: ["Hint", "Namig"],
  numbers: ["Put the numbers in", "Vstavi števila"],
  reveal: ["Show the answer", "Pokaži odgovor"],
  goToOrigin: ["Go there", "Pojdi tja"],
  insert: ["Type {text}", "Vpiši {text}"],
  count: ["Count these in the task.", "Preštejte jih v nalogi."],
  n0: [
    "How many of the observations would be just enough to construct the figure?",
    "Koliko opazovanj bi ravno zadoščalo za enolično rešitev?",
  ],
  stated: ["Take it from the task, in metres or radians.", "Podatek vzemite iz naloge, v metrih ali radianih."],
  choice: [
    "This is yours to choose; any sensible value is accepted.",
    "To izberete sami; sprejeta je vsaka smiselna vrednost.",
  ],
  whole: [
    "Work out the whole matrix, and read this entry from it.",
    "Izračunajte celotno matriko in iz nje odčitajte ta element.",
  ],
  sexagesimal: ["Degrees, minutes and seconds, as in 36 33 54.", "Stopinje, minute in sekunde, na primer 36 33 54."],
} satisfies Texts;

const VERDICTS = {
  right: ["Right.", "Pravilno."],
  revealed: ["Revealed.", "Razkrito."],
  mistake: [
    "Follows from your own numbers. The difference began at {origin}.",
    "Sledi iz vaših števil. Razlika se je začela pri {origin}.",
  ],
  rounding: [
    "Follows from your own numbers. The difference comes from rounding at {origin}.",
    "Sledi iz vaših števil. Razlika izvira iz zaokroževanja pri {origin}.",
  ],
  referenceVariance: [
    "Fine: it goes with another choice of $\\sigma_0^2$, first seen at {origin}. Final results stay the same.",
    "V redu: ustreza drugačni izbiri $\\sigma_0^2$, ki se prvič pokaže pri {origin}. Končni rezultati ostanejo enaki.",
  ],
  approximateValues: [
    "Fine: it goes with your own approximate value {origin}.",
    "V redu: ustreza vaši približni vrednosti {origin}.",
  ],
  imprecise: [
    "Rounded too coarsely: {digits} significant {digits|digit is|digits are} needed.",
    "Preveč zaokroženo: {digits|potrebna je|potrebni sta|potrebne so|potrebnih je} {digits} {digits|značilna števka|značilni števki|značilne števke|značilnih števk}.",
  ],
  impreciseAngle: [
    "Rounded too coarsely: give the angle to the second or finer (in gon, to four decimals).",
    "Preveč zaokroženo: kot podajte vsaj na sekundo (v gonih na štiri decimalke).",
  ],
  unreadable: ["Not read, and not counted: {cause}", "Vnosa ni mogoče prebrati, zato ne šteje: {cause}"],
  wrong: ["Wrong.", "Napačno."],
  because: ["Wrong. It is what comes out when {causes}.", "Napačno. To dobimo, če {causes}."],
  narrow: [
    "{verdict} Fill in earlier steps to narrow it down.",
    "{verdict} Izpolnite prejšnje korake, da zožite izbor.",
  ],
  radians: ["Follows from your value in radians.", "Sledi iz vaše vrednosti v radianih."],
  either: ["{first}, or when {second}", "{first} ali če {second}"],
  madeIn: ["{cause} (in {quantity})", "{cause} (pri {quantity})"],
} satisfies Texts;

const MISTAKES: Record<MistakeCode, Message> = {
  notRadians: ["an angle or its σ is not converted to radians", "kot ali njegov σ ni pretvorjen v radiane"],
  notMetres: [
    "centimetres or millimetres are not converted to metres",
    "centimetri ali milimetri niso pretvorjeni v metre",
  ],
  sigmaNotSquared: ["σ is not squared", "σ ni kvadriran"],
  qForP: [
    "$\\mathbf{Q}$ and $\\mathbf{P}$ are mixed up, so the inverse is missing",
    "sta $\\mathbf{Q}$ in $\\mathbf{P}$ zamenjani in inverz manjka",
  ],
  correlationLeftOut: ["the correlation is left out", "korelacija ni upoštevana"],
  weightsByLength: [
    "weights are proportional to the line’s length, not to its inverse",
    "so uteži sorazmerne z dolžino linije namesto z njeno obratno vrednostjo",
  ],
  signOfF: ["$\\mathbf{f}$ has the wrong sign", "ima $\\mathbf{f}$ napačen predznak"],
  signOfB: ["$\\mathbf{B}$ has the wrong sign", "ima $\\mathbf{B}$ napačen predznak"],
  signOfA: ["$\\mathbf{A}$ has the wrong sign", "ima $\\mathbf{A}$ napačen predznak"],
  signOfEntry: ["this entry has the wrong sign", "ima ta element napačen predznak"],
  transposed: ["the matrix is transposed", "je matrika transponirana"],
  weightsLeftOut: ["the weights $\\mathbf{P}$ are left out of the product", "v produktu manjkajo uteži $\\mathbf{P}$"],
  residualSubtracted: [
    "$\\mathbf{v}$ is subtracted from $\\mathbf{l}$, not added",
    "računamo $\\mathbf{l} - \\mathbf{v}$ namesto $\\mathbf{l} + \\mathbf{v}$",
  ],
  correctionSubtracted: [
    "$\\boldsymbol{\\Delta}$ is subtracted from $\\mathbf{x}_0$, not added",
    "računamo $\\mathbf{x}_0 - \\boldsymbol{\\Delta}$ namesto $\\mathbf{x}_0 + \\boldsymbol{\\Delta}$",
  ],
  dividedByN: ["the sum is divided by $n$ and not by $r$", "vsoto delimo z $n$ namesto z $r$"],
  wrongVariance: ["the wrong reference variance is used, or none", "je referenčna varianca napačna ali izpuščena"],
  varianceForDeviation: [
    "a variance is given for a deviation, so the root is missing",
    "variance ne korenimo in jo navedemo namesto odklona",
  ],
  axesSwapped: [
    "$y$ and $x$ are swapped ($y$ is east and goes with the sine)",
    "sta $y$ in $x$ zamenjana ($y$ kaže na vzhod in ga računamo s sinusom)",
  ],
  halfTurnDropped: ["$180^\\circ$ is dropped from a bearing", "pri smernem kotu pozabimo na $180^\\circ$"],
  calculatorMode: ["the calculator is in the wrong angle mode", "je kalkulator nastavljen na napačne kotne enote"],
  thetaQuadrant: [
    "$\\theta$ is off by $90^\\circ$, as the plain arctangent leaves it",
    "je $\\theta$ zaradi navadnega arkus tangensa napačen za $90^\\circ$",
  ],
  eigenvalueForAxis: ["$\\lambda$ is given for $\\sqrt{\\lambda}$", "navedemo $\\lambda$ namesto $\\sqrt{\\lambda}$"],
  alphaNotHalved: [
    "$\\alpha$ is used for $\\alpha/2$ in a two-sided test",
    "v dvostranskem testu uporabimo $\\alpha$ namesto $\\alpha/2$",
  ],
  rootMissing: ["the square root is left out", "izpustimo koren"],
  notAdjusted: ["it is computed from the values before the adjustment", "računamo z vrednostmi pred izravnavo"],
  firstIteration: [
    "only the first iteration is worked, but this sheet is set to a later one",
    "naredimo le prvo iteracijo, ta vaja pa je nastavljena na poznejšo",
  ],
  nForRootN: ["$n$ is used for $\\sqrt{n}$", "uporabimo $n$ namesto $\\sqrt{n}$"],
};

export function describeVerdict(verdict: Verdict, id: QuantityId, isRevealed: boolean, worksheet: Worksheet): Phrase {
  if (verdict.kind === "right") return phrase(isRevealed ? VERDICTS.revealed : VERDICTS.right);
  if (verdict.kind === "follows" && traitsOf(id).anglesOf === verdict.origin.id) return phrase(VERDICTS.radians);
  if (verdict.kind === "follows")
    return phrase(VERDICTS[verdict.reason], { origin: { tex: symbolOf(worksheet, verdict.origin) } });
  if (verdict.kind === "imprecise")
    return phrase(verdict.isAngle ? VERDICTS.impreciseAngle : VERDICTS.imprecise, { digits: verdict.digits });
  if (verdict.kind === "unreadable") return phrase(VERDICTS.unreadable, { cause: causeOf(verdict.fault) });
  if (verdict.causes.length === 0) return phrase(VERDICTS.wrong);
  const causes = verdict.causes.map(({ code, madeIn }) =>
    // The definitions have no symbol that a reader has seen.
    madeIn && !traitsOf(madeIn).buildsOnItself
      ? phrase(VERDICTS.madeIn, { cause: phrase(MISTAKES[code]), quantity: { tex: worksheet.quantity(madeIn).symbol } })
      : phrase(MISTAKES[code]),
  );
  const because = phrase(VERDICTS.because, {
    causes: causes.reduce((first, second) => phrase(VERDICTS.either, { first, second })),
  });
  return causes.length > 1 && verdict.causes.some(({ madeIn }) => madeIn)
    ? phrase(VERDICTS.narrow, { verdict: because })
    : because;
}
