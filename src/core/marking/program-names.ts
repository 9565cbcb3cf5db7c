import type { QuantityId } from "../worksheet/catalogue";
import type { Worksheet } from "../worksheet/worksheet";

/** What students call each quantity in MATLAB or Python, besides its id. They are compared as `simplified` leaves them. */
const PROGRAM_NAMES: Partial<Record<QuantityId, string>> = {
  l: "obs",
  cov: "S Sigma Sll Sigmall Sxx Sigmaxx C Cll Sigmal",
  sigma0Sq: "s02 sigma02 sig02 s0sq var0",
  Q: "Qll Ql",
  P: "W Pll",
  x0: "xapprox",
  Qe: "M",
  Pe: "We",
  NInv: "invN Ni N1",
  Delta: "d dx del delt",
  x: "xhat xadj",
  lHat: "ladj lh ls lk la lizr",
  QDelta: "Qdd Qd Qxx Qx Qdeltadelta",
  QV: "Qvv",
  QLHat: "Qlhlh Qlh Qlhatlhat Qll",
  vPv: "vtPv",
  sigma0HatSq: "s02hat sigma02hat s0hat2 sigma0hat2 s02post s02",
  sigma0Hat: "s0 s0hat sigma0 s0post",
  covDelta: "Sdd Sigmadd Sigmadelta Sxx Sigmaxx Cxx",
  covV: "Svv Sigmavv Cvv",
  covLHat: "Slhlh Slh Sigmalh Sigmalhat Sll",
  covY: "Syy Sigmayy Sy Sigmay Cyy",
  covYX: "Syx Sigmayx",
  stdDelta: "sx sigmax sdelta",
  stdV: "sv sigmav",
  stdLHat: "slh slhat sigmalhat",
  stdY: "sy sigmay",
  corrY: "R Ryy rho",
};

/** Words that only describe the name beside them, as in "Normal matrix N". "Inverse" is none: it makes another quantity. */
const DESCRIBING =
  /^(?:the|matri(?:x|ka)|ve[ck]tor|of|normal\p{L}*|equations|enačb|design|weights?|uteži|cofactors?|kofaktorjev|covariance|kovariančna|residuals?|popravk\p{L}*|corrections?|misclosures?|odstopanj\p{L}*|unknowns|neznank\p{L}*|observations|opazovanj\p{L}*|jacobian|[[(](?:m|rad)[\])])$/iu;

/** Without underscores, and in lower case but for a single letter: N is not n. */
function simplified(name: string): string {
  const joined = name
    .replace(/[\s_.^(){}-]/g, "")
    .replace("Σ", "Sigma")
    .replace("Δ", "Delta")
    .replace("σ", "sigma");
  return joined.length === 1 ? joined : joined.toLowerCase();
}

/** The quantities of this problem that a program's variable or a printed caption may stand for, the likeliest first. */
export function quantitiesNamed(worksheet: Worksheet, caption: string): QuantityId[] {
  const name = caption
    .split(/\s+/)
    .filter((word) => !DESCRIBING.test(word))
    .join(" ");
  const ids = worksheet.quantities.map(({ id }) => id);
  const isName = (candidate: string): boolean => simplified(candidate) === simplified(name);
  return [...ids.filter(isName), ...ids.filter((id) => PROGRAM_NAMES[id]?.split(" ").some(isName))];
}
