import type { Texts } from "../message";

export const ELLIPSES = {
  block: [
    "A point is rarely equally precise in all directions. Its two variances and their covariance describe an ellipse.",
    "Točka je le redko enako natančna v vseh smereh. Njeni varianci in kovarianca opisujejo elipso.",
  ],
  axes: [
    "The semi-axes are the roots of the eigenvalues. $\\theta$ runs from the $y$ axis towards $x$, and the signs of the numerator and denominator settle its quadrant; $\\nu$ is the major axis’s bearing.",
    "Polosi sta korena lastnih vrednosti. Kot $\\theta$ teče od osi $y$ proti osi $x$, kvadrant pa določata predznaka števca in imenovalca; $\\nu$ je smerni kot velike polosi.",
  ],
  circle: [
    "Where the axes are equal the ellipse is a circle, and has no $\\theta$.",
    "Kjer sta polosi enaki, je elipsa krožnica in nima kota $\\theta$.",
  ],
  chiSquare: [
    "The standard ellipse holds the true point only about 39\u00a0% of the time. For {level}\u00a0% its axes are stretched by a factor from $\\chi^2$, as the variance is known a priori.",
    "Standardna elipsa vsebuje pravo točko le v približno 39\u00a0% primerov. Za {level}\u00a0% polosi raztegnemo s faktorjem iz porazdelitve $\\chi^2$, saj varianco poznamo a-priori.",
  ],
  fisher: [
    "The standard ellipse holds the true point less than 40\u00a0% of the time. For {level}\u00a0% its axes are stretched by a factor from $F$, as the variance is estimated from the residuals.",
    "Standardna elipsa vsebuje pravo točko v manj kot 40\u00a0% primerov. Za {level}\u00a0% polosi raztegnemo s faktorjem iz porazdelitve $F$, saj je varianca ocenjena iz popravkov.",
  ],
  relative: [
    "A relative ellipse belongs to the coordinate differences of two points. The errors they share cancel in it.",
    "Relativna elipsa pripada koordinatnim razlikam dveh točk. Pogreški, ki so jima skupni, se v njej odštejejo.",
  ],
  legend: [
    "Standard ellipses are solid, confidence ellipses dashed, and relative ones stand halfway between their points.",
    "Standardne elipse so narisane s polno črto, elipse zaupanja črtkano, relativne pa na sredini med točkama.",
  ],
  loneLegend: [
    "The standard ellipse with its semi-axes, and the dashed confidence ellipse.",
    "Standardna elipsa s polosema in črtkana elipsa zaupanja.",
  ],
} satisfies Texts;
