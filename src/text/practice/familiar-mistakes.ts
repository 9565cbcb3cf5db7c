import type { FamiliarCode } from "../../core/mistakes/codes";
import type { Message } from "../message";

/** Each completes "It is what comes out when …", and in Slovenian "To dobimo, če …". */
export const FAMILIAR_MISTAKES: Record<FamiliarCode, Message> = {
  notRadians: ["an angle or its σ is not converted to radians", "kot ali njegov σ ni pretvorjen v radiane"],
  notMetres: [
    "centimetres or millimetres are not converted to metres",
    "centimetri ali milimetri niso pretvorjeni v metre",
  ],
  notBlankUnit: [
    "the value is given in metres or radians, though this blank counts in units of {part}",
    "vrednost navedemo v metrih ali radianih, čeprav je enota tega polja {part}",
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
  signOfEntry: ["{part} has the wrong sign", "ima {part} napačen predznak"],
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
  notAdjusted: ["it is computed from the values before the adjustment", "računamo z vrednostmi pred izravnavo"],
  firstIteration: [
    "only the first iteration is worked, but this sheet is set to a later one",
    "naredimo le prvo iteracijo, čeprav je ta vaja nastavljena na poznejšo",
  ],
  nForRootN: ["$n$ is used for $\\sqrt{n}$", "uporabimo $n$ namesto $\\sqrt{n}$"],
  unitNotSquared: [
    "a squared unit is converted with the plain factor, not with its square",
    "kvadrat enote pretvorimo z navadnim faktorjem namesto z njegovim kvadratom",
  ],
  packedAngle: [
    "an angle’s minutes and seconds are confused with decimals of a degree, as in $12^\\circ 30'$ keyed as $12.30^\\circ$",
    "minute in sekunde kota zamenjamo z decimalkami stopinje, na primer $12^\\circ 30'$ vtipkamo kot $12.30^\\circ$",
  ],
  rhoAsCovariance: [
    "the correlation coefficient is written where the covariance belongs",
    "namesto kovariance zapišemo korelacijski koeficient",
  ],
  weightsBySquare: [
    "the line’s length is squared in its weight, as if it were a σ",
    "dolžino linije v uteži kvadriramo, kot da bi bila standardni odklon",
  ],
  weightsByRoot: [
    "the weight is taken from the root of the line’s length, which gives σ and not the variance",
    "utež računamo iz korena dolžine linije, ta pa ustreza standardnemu odklonu in ne varianci",
  ],
  weightsBySigma: [
    "weights come from the standard deviations, not squared",
    "uteži računamo iz standardnih odklonov in jih ne kvadriramo",
  ],
  signOfV: [
    "the residuals have the opposite sign, measured less adjusted",
    "imajo popravki nasproten predznak (merjeno minus izravnano)",
  ],
  deviationOfOne: [
    "the σ of one measurement is given for that of the mean, so its cofactor is left out",
    "namesto odklona sredine navedemo odklon ene meritve in izpustimo kofaktor",
  ],
  covariancesIgnored: [
    "only the variances on the diagonal are propagated, and the covariances are ignored",
    "prenesemo le variance z diagonale, kovarianc pa ne upoštevamo",
  ],
  deviationsAdded: [
    "standard deviations are added as they are, and not their squares",
    "seštejemo kar standardne odklone namesto njihovih kvadratov",
  ],
  bearingQuadrant: [
    "a bearing from the arctangent is put in the wrong quadrant",
    "smerni kot iz arkus tangensa postavimo v napačen kvadrant",
  ],
  oneDimensionalFactor: [
    "the normal distribution’s factor for one dimension is used, where an ellipse has two",
    "uporabimo faktor normalne porazdelitve za eno razsežnost, čeprav ima elipsa dve",
  ],
  boundsNotDivided: ["the $\\chi^2$ bound is not divided by $r$", "meje $\\chi^2$ ne delimo z $r$"],
  deviationOfObservation: [
    "the residual is divided by the observation’s σ and not by its own",
    "popravek delimo z odklonom opazovanja namesto z odklonom popravka",
  ],
  fixedShareIgnored: [
    "the share of the observations with a given σ is not subtracted from the target variance",
    "od zahtevane variance ne odštejemo deleža opazovanj z danim odklonom",
  ],
  ratioInverted: [
    "the more precise observation is given the larger σ, and not the smaller",
    "natančnejšemu opazovanju pripišemo večji σ namesto manjšega",
  ],
  squareKeepsSign: [
    "a negative number is squared without brackets, so that its square stays negative",
    "negativno število kvadriramo brez oklepajev in kvadrat ostane negativen",
  ],
  earlierLeftOut: [
    "each result is differentiated through one step only, though an earlier observation also moves all that is built on it",
    "vsak rezultat odvajamo le skozi en korak, čeprav prejšnje opazovanje premakne tudi vse, kar iz njega sledi",
  ],
  deviationsSubtracted: [
    "standard deviations are subtracted as they are, and not their squares",
    "odštevamo standardne odklone namesto njihovih kvadratov",
  ],
  ellipseWithoutCovariance: [
    "the covariance $\\sigma_{yx}$ is left out, so that $\\sigma_y$ and $\\sigma_x$ are taken for the semi-axes",
    "izpustimo kovarianco $\\sigma_{yx}$ in za polosi vzamemo kar $\\sigma_y$ in $\\sigma_x$",
  ],
  varianceSquared: [
    "a variance is taken for a σ and squared once more",
    "varianco imamo za standardni odklon in jo še enkrat kvadriramo",
  ],
  referenceMisplaced: [
    "the variances are multiplied by $\\sigma_0^2$, not divided by it",
    "variance s $\\sigma_0^2$ množimo, namesto da bi jih delili",
  ],
  squaredAfterSum: [
    "the residuals are added first and squared afterwards",
    "popravke najprej seštejemo in šele nato kvadriramo",
  ],
  residualsNotSquared: ["the residuals are added without being squared", "popravke seštejemo, ne da bi jih kvadrirali"],
  diagonalForInverse: [
    "the cofactors are taken from the diagonal of $\\mathbf{N}$, not from that of its inverse",
    "kofaktorje vzamemo z diagonale matrike $\\mathbf{N}$ namesto z diagonale njenega inverza",
  ],
  notNormalised: [
    "a covariance or a cofactor is given for a correlation, without dividing by the two deviations",
    "kovarianco ali kofaktor navedemo kot korelacijo, ne da bi delili z obema odklonoma",
  ],
  errorsWithoutSigns: [
    "true errors are combined as if they were standard deviations, though they keep their signs and simply add",
    "prave pogreške združimo kot standardne odklone, čeprav se seštevajo kar s svojimi predznaki",
  ],
  otherDistribution: [
    "the value is read from another distribution’s table (the normal goes with a known $\\sigma_0$, $t$ and $\\tau$ with an estimated one)",
    "vrednost odčitamo iz preglednice druge porazdelitve (normalna velja pri znanem $\\sigma_0$, $t$ in $\\tau$ pa pri ocenjenem)",
  ],
  roundedEarly: ["intermediate results are rounded too early", "vmesne rezultate prezgodaj zaokrožimo"],
};
