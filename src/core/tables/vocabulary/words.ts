import type { ColumnRole, Subject } from "./roles";

// The words of headers and cells, in English and Slovenian.

/** Lower case, with no accents, spaces or punctuation. Every word below is in this form. */
export function plainWord(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("∆", "δ")
    .replace(/[^\p{L}\d]/gu, "");
}

/** From lists of words by their meaning; a word in two lists has the first meaning. */
function dictionary<Meaning extends string>(lists: Partial<Record<Meaning, string>>): Map<string, Meaning> {
  const entries = (Object.entries(lists) as [Meaning, string][]).flatMap(([meaning, words]) =>
    words.split(" ").map((word): [string, Meaning] => [word, meaning]),
  );
  return new Map(entries.toReversed());
}

const VALUE = "value val observed measured measurement reading vrednost merjenavrednost meritev odcitek";
const SIGMA =
  "sigma σ stdev stddev std sd precision accuracy uncertainty standarddeviation stddeviation standarderror stderr " +
  "error err rms natancnost standardniodklon stdodklon odklon standardnadeviacija pogresek srednjipogresek";
const LENGTH = "length linelength len dist l dolzina dolzinalinije";
const UNIT = "unit units enota enote";
const WEIGHT = "weight weights p w wt utez utezi";
const NAME = "name id symbol quantity label ime oznaka kolicina";
const POINT = "point pt pnt pid station stn benchmark bm mark tocka tc reper";
const NOTE =
  "note notes remark remarks comment comments description desc code date time datetime timestamp observer operator " +
  "weather day dan session opomba opombe opis koda sifra datum cas ura opazovalec vreme";
const INDEX = "no nr num number n index row st zapst stevilka";
const FORMULA = "formula expression equation constraint izraz enacba vez";

/** What the cells of a column of kinds may say, and the headers of the columns that hold one kind. */
const KIND_WORDS = {
  height:
    "heightdifference heightdiff hdiff dh δh deltah diff difference elevationdifference elevdiff δelev levelling " +
    "leveling visinskarazlika visrazlika nivelman",
  distance:
    "distance hd hdist hordist hzdist horizdist horizontaldistance razdalja horizontalnadolzina hordolzina " +
    "vodoravnadolzina horizontalnarazdalja reduciranadolzina",
  direction:
    "direction dir hz hcr horizontaldirection horizontalcircle circle smer horizontalnasmer opazovanasmer horsmer " +
    "reduciranasmer",
  angle: "angle ang ha horizontalangle hzangle horangle angleright kot horizontalnikot lomnikot β beta",
  bearing: "bearing brg azimuth az wcb quadrantbearing smernikot azimut ν",
  slope: "slope slopedistance slopedist sdist sdistance posevnadolzina posevnarazdalja posevna",
  zenith:
    "zenith zenithangle zenithdistance zangle zen za zd v va vz vertical verticalangle vertangle zenitnarazdalja " +
    "zenitnikot zenitnadistanca zenit vertikalnikot vert vertcircle verticalcircle vcr vertikalnikrog",
  elevation: "elevationangle elevangle altitude inclination visinskikot naklon",
  backsight: "backsight bs back zadaj nazaj lataz latazadaj",
  intermediate: "intermediate intermediatesight intersight is ifs int vmes vmesni vmesna",
  foresight: "foresight fs fore forward spredaj naprej lataspredaj",
  dx: "dx δx deltax",
  dy: "dy δy deltay",
  dz: "dz δz deltaz du δu dup",
};

export const KINDS_BY_WORD = dictionary({
  ...KIND_WORDS,
  height: `${KIND_WORDS.height} height level lev`,
  distance: `${KIND_WORDS.distance} d dist length dolzina`,
  direction: `${KIND_WORDS.direction} r`,
  slope: `${KIND_WORDS.slope} sd`,
  y: "y coordinatey koordinatay",
  x: "x coordinatex koordinatax",
  z: "z h coordinateh koordinatah",
});

/** Each of the prefixes before each of the endings. */
function combined(prefixes: string[], endings: string[]): string {
  return endings.flatMap((ending) => prefixes.map((prefix) => prefix + ending)).join(" ");
}

/** The letters by which a vector's vertical component goes. */
const VERTICAL = ["z", "u", "h"];

/** An axis paired with the vertical, in both orders: xz, zx, xu, ux, xh and hx. */
function withVertical(axis: string): string[] {
  return VERTICAL.flatMap((vertical) => [axis + vertical, vertical + axis]);
}

function covarianceWords(...pairs: string[]): string {
  return combined(["", "c", "cov", "covar", "covariance", "kov", "kovarianca", "q", "k", "s", "σ", "sigma"], pairs);
}

/** The variance of an axis is written as its covariance with itself, or as “var”. */
function varianceWords(...axes: string[]): string {
  const pairs = axes.map((axis) => axis + axis);
  return `${covarianceWords(...pairs)} ${combined(["var", "vard", "variance", "varianca"], [...axes, ...pairs])}`;
}

function sigmaWords(...axes: string[]): string {
  return combined(["s", "sd", "σ", "sigma", "std", "sigmad", "σd"], axes);
}

function rhoWords(...pairs: string[]): string {
  return combined(["r", "rho", "ρ", "corr"], pairs);
}

/** Headers that name a compass direction, with their roles in the course's axes. */
export const COMPASS_HEADERS: Partial<Record<Subject, Map<string, ColumnRole>>> = {
  networkPoints: dictionary<ColumnRole>({ y: "e east easting eastings vzhod", x: "n north northing northings sever" }),
  networkObservations: dictionary<ColumnRole>({
    dy: "de δe deast deltae",
    dx: "dn δn dnorth deltan",
    yy: varianceWords("e"),
    xx: varianceWords("n"),
    xy: covarianceWords("en", "ne"),
    yz: covarianceWords(...withVertical("e")),
    xz: covarianceWords(...withVertical("n")),
    sy: sigmaWords("e"),
    sx: sigmaWords("n"),
    rxy: rhoWords("en", "ne"),
    ryz: rhoWords(...withVertical("e")),
    rxz: rhoWords(...withVertical("n")),
  }),
};

const PLAIN = { name: NAME, unit: UNIT, note: NOTE, index: INDEX };
const FORMULAS = dictionary<ColumnRole>({ ...PLAIN, formula: FORMULA });

export const HEADERS: Record<Subject, Map<string, ColumnRole>> = {
  // The header of a table of data holds the user's own symbols.
  table: new Map(),
  networkPoints: dictionary<ColumnRole>({
    name: `${POINT} ${NAME} p`,
    y: "y",
    x: "x",
    z: "h z height elevation elev el level rl reducedlevel altitude visina nadmorskavisina kota",
    fixed: "fixed fix status type kind role known control held dana dano vrsta tip",
    note: NOTE,
    index: INDEX,
  }),
  networkObservations: dictionary<ColumnRole>({
    kind: "kind type obstype observationtype vrsta tip vrstaopazovanja",
    from: "from station stn sta at occupied standpoint start od stojisce zacetna",
    to: "to target tgt sighted end do vizura cilj koncna vizurna na",
    value: VALUE,
    ...KIND_WORDS,
    zenith: `${KIND_WORDS.zenith} z`,
    sigma: SIGMA,
    length: `${LENGTH} d s`,
    set: "set round series arc girus skupina serija",
    setUp: "setup occupation postavitev",
    unit: UNIT,
    weight: WEIGHT,
    sigmaUnit: "sigmaunit sigmaunits σunit stdunit stdevunit enotaσ enotanatancnosti",
    face: "face lega kroznalega",
    instrument: "hi ih i instrumentheight instheight heightofinstrument visinainstrumenta",
    target:
      "ht th hr hs hp rh targetheight prismheight reflectorheight heightoftarget rodheight poleheight signalheight visinareflektorja visinasignala visinaprizme visinatarce",
    name: `${POINT} ${NAME} staffstation`,
    xx: varianceWords("x", "1"),
    yy: varianceWords("y", "2"),
    zz: varianceWords(...VERTICAL, "3"),
    xy: covarianceWords("xy", "yx", "12"),
    xz: covarianceWords(...withVertical("x"), "13"),
    yz: covarianceWords(...withVertical("y"), "23"),
    sx: sigmaWords("x"),
    sy: sigmaWords("y"),
    heightSigma: sigmaWords("h"),
    sz: sigmaWords("z", "u"),
    rxy: rhoWords("xy", "yx"),
    rxz: rhoWords(...withVertical("x")),
    ryz: rhoWords(...withVertical("y")),
    reducedLevel: "rl reducedlevel level elevation elev el h height visina nadmorskavisina kota",
    collimation:
      "hpc hc hoc collimation heightofcollimation collimationheight collimationlevel horizont horizontinstrumenta " +
      "visinahorizonta visinavizure",
    riseCheck: "rise dvig vzpon",
    fallCheck: "fall padec spust",
    note: NOTE,
    index: INDEX,
  }),
  observations: dictionary<ColumnRole>({
    value: VALUE,
    error: "trueerror pravipogresek",
    sigma: SIGMA,
    variance: "variance var σ2 sigma2 varianca",
    ratio: "ratio razmerje",
    weight: WEIGHT,
    lineLength: LENGTH,
    ...PLAIN,
    name: `${NAME} observation opazovanje`,
  }),
  constants: dictionary<ColumnRole>({ ...PLAIN, name: `${NAME} constant konstanta`, value: VALUE }),
  unknowns: dictionary<ColumnRole>({
    ...PLAIN,
    name: `${NAME} unknown neznanka`,
    approx: `approx approximate approximatevalue pribliznavrednost priblizek ${VALUE}`,
  }),
  results: FORMULAS,
  definitions: FORMULAS,
  equations: dictionary<ColumnRole>({ formula: FORMULA, note: NOTE }),
  constraints: dictionary<ColumnRole>({ formula: FORMULA, note: NOTE }),
  correlations: dictionary<ColumnRole>({
    first: "first prvo",
    second: "second drugo",
    rho: "rho ρ correlation korelacija",
  }),
  points: dictionary<ColumnRole>({ name: `${POINT} ${NAME}`, y: "y", x: "x" }),
};

/** Words that add nothing to a header, as in “From point” or “Measured distance”. */
export const FILLERS = new Set(
  (
    "known given point pt name id no nr number observed obs measured reading value coordinate coord staff rod is " +
    "tocka tocke reper repera ime st merjena izmerjena opazovana koordinata odcitek"
  ).split(" "),
);

export const FACES = dictionary({
  first: "1 i l fl f1 left face1 facei faceleft d direct kl kl1 kli lega1 legai 1lega ilega prva",
  second: "2 ii r fr f2 right face2 faceii faceright reverse kd kl2 klii lega2 legaii 2lega iilega druga",
});

/** What the cells of a flag may say. */
export const FIXITY = dictionary({
  fixed: "fixed fix yes y x true 1 known given control c f cp bm benchmark held da d dana dan dani dano znana fiksna",
  new: "new no n false 0 adj adjust adjusted free unknown u approx approximate ne nova nov novi novo neznana priblizna",
});

/** The flags that say nothing without their header. */
export const YES_OR_NO = new Set("yes y x true 1 da no n false 0 ne".split(" "));

/** What a flag's header may say that a yes means. */
export const FLAG_HEADERS = dictionary({
  fixed: "fixed fix isfixed known given held hold control status dana dan dani dano znana znan fiksna fiksen",
  new: "new isnew free adj adjust adjusted unknown float nova nov novi neznana prosta",
});

/** The part of a point that a flag's header may name. */
export const FLAGGED_PARTS = dictionary<ColumnRole>({
  fixedPosition:
    "e n x y en ne xy yx 2d hz east north easting northing position pos plan plane horizontal horiz polozaj polozajno",
  fixedHeight: "h z u v 1d height elevation elev el level rl up vertical vert visina visinsko",
});

export const SIGMA_WORDS = new Set(SIGMA.split(" "));

/** What makes “BS point” a column of names and not of staff readings. */
export const POINT_WORDS = new Set(`${POINT} sta name id target tocke ime`.split(" "));

export const TOTALS = new Set("total totals sum sums σ skupaj vsota".split(" "));
