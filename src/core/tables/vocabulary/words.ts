import type { ColumnRole, Subject } from "./roles";

/** Lower case, with no accents, spaces or punctuation. Every word below is in this form. */
export function plainWord(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("∆", "δ")
    .replace(/[^\p{L}\d]/gu, "");
}

/** From lists of words by their meaning; a word in two lists has the first meaning. */
export function dictionary<Meaning extends string>(lists: Partial<Record<Meaning, string>>): Map<string, Meaning> {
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
  "weather session setup postavitev opomba opombe opis koda sifra datum cas ura opazovalec vreme";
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
    "zenitnikot zenitnadistanca zenit vertikalnikot",
  elevation: "elevationangle visinskikot",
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

function entryWords(...pairs: string[]): string {
  return pairs.flatMap((pair) => ["", "c", "cov", "q", "k", "s", "σ", "sigma"].map((lead) => lead + pair)).join(" ");
}

function sigmaWords(...axes: string[]): string {
  return axes.flatMap((axis) => ["s", "sd", "σ", "sigma", "std", "sigmad", "σd"].map((lead) => lead + axis)).join(" ");
}

const rhoWords = (pair: string): string => ["r", "rho", "ρ", "corr"].map((lead) => lead + pair).join(" ");

/** Headers that name a compass direction, with their roles in the course's axes. */
export const COMPASS_HEADERS: Partial<Record<Subject, Map<string, ColumnRole>>> = {
  networkPoints: dictionary<ColumnRole>({ y: "e east easting eastings vzhod", x: "n north northing northings sever" }),
  networkObservations: dictionary<ColumnRole>({
    dy: "de δe deast deltae",
    dx: "dn δn dnorth deltan",
    yy: entryWords("ee"),
    xx: entryWords("nn"),
    xy: entryWords("en", "ne"),
    yz: entryWords("eu"),
    xz: entryWords("nu"),
    sy: sigmaWords("e"),
    sx: sigmaWords("n"),
  }),
};

const PLAIN = { name: NAME, unit: UNIT, note: NOTE, index: INDEX };
const FORMULAS = dictionary<ColumnRole>({ ...PLAIN, formula: FORMULA });

export const HEADERS: Record<Subject, Map<string, ColumnRole>> = {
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
    unit: UNIT,
    weight: WEIGHT,
    sigmaUnit: "sigmaunit sigmaunits σunit stdunit stdevunit enotaσ enotanatancnosti",
    face: "face lega kroznalega",
    instrument: "hi ih i instrumentheight instheight heightofinstrument visinainstrumenta",
    target:
      "ht th hr hs hp rh targetheight prismheight reflectorheight heightoftarget visinasignala visinaprizme visinatarce",
    name: `${POINT} ${NAME} staffstation`,
    xx: `${entryWords("xx", "11")} varx`,
    xy: entryWords("xy", "yx", "12"),
    xz: entryWords("xz", "zx", "13"),
    yy: `${entryWords("yy", "22")} vary`,
    yz: entryWords("yz", "zy", "23"),
    zz: `${entryWords("zz", "uu", "33")} varz`,
    sx: sigmaWords("x"),
    sy: sigmaWords("y"),
    sz: sigmaWords("z", "u"),
    rxy: rhoWords("xy"),
    rxz: rhoWords("xz"),
    ryz: rhoWords("yz"),
    computed: "rise fall rl reducedlevel hpc hc collimation heightofcollimation elevation elev horizont visina kota",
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

export const FIXITY = dictionary({
  fixed: "fixed fix yes y x true 1 known given control c f cp bm benchmark held da d dana dan dani dano znana fiksna",
  new: "new no n false 0 adj adjust adjusted free unknown u approx approximate ne nova nov novi novo neznana priblizna",
});

export const SIGMA_WORDS = new Set(SIGMA.split(" "));

/** What makes “BS point” a column of names and not of staff readings. */
export const POINT_WORDS = new Set(`${POINT} sta name id target tocke ime`.split(" "));

export const TOTALS = new Set("total totals sum sums σ skupaj vsota".split(" "));
