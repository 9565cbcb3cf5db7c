import type { Texts } from "../message";

export const ELLIPSES = {
  block: [
    "For each point, take its two variances and their covariance from the covariance matrix. Compute the two eigenvalues from them.",
    "Za vsako točko iz kovariančne matrike izpišemo obe varianci in kovarianco. Iz njih izračunamo obe lastni vrednosti.",
  ],
  axes: [
    "Take the square roots of the eigenvalues to get the semi-axes $a$ and $b$. The angle $\\theta$ runs from the $y$ axis towards the $x$ axis, and $\\nu$ is the bearing of the major axis. **Choose the quadrant of $2\\theta$** from the signs of the numerator and the denominator in the formula for $\\theta$.",
    "Polosi $a$ in $b$ dobimo tako, da lastni vrednosti korenimo. Kot $\\theta$ štejemo od osi $y$ proti osi $x$, $\\nu$ pa je smerni kot velike polosi. **Kvadrant kota $2\\theta$ določimo** iz predznakov števca in imenovalca.",
  ],
  circle: [
    "Where the semi-axes are equal, the ellipse is a circle and $\\theta$ is not defined.",
    "Kjer sta polosi enaki, je elipsa krožnica in kot $\\theta$ ni določen.",
  ],
  chiSquare: [
    "For the {level}\u00a0% confidence ellipse, multiply both semi-axes by the factor below. This factor comes from the $\\chi^2$ distribution, because the reference variance is known a priori. The standard ellipse contains the true point with a probability of only 39\u00a0%.",
    "Za {level}-odstotno elipso zaupanja obe polosi pomnožimo s spodnjim faktorjem. Dobimo ga iz porazdelitve $\\chi^2$, ker varianco poznamo a-priori. Prava lega točke je znotraj standardne elipse le z verjetnostjo 39\u00a0%.",
  ],
  fisher: [
    "For the {level}\u00a0% confidence ellipse, multiply both semi-axes by the factor below. This factor comes from the $F$ distribution, because the reference variance is estimated from the residuals. The standard ellipse contains the true point with a probability below 40\u00a0%.",
    "Za {level}-odstotno elipso zaupanja obe polosi pomnožimo s spodnjim faktorjem. Dobimo ga iz porazdelitve $F$, ker je varianca ocenjena iz popravkov. Prava lega točke je znotraj standardne elipse z verjetnostjo, manjšo od 40\u00a0%.",
  ],
  relative: [
    "A relative ellipse shows how precisely one point is known relative to another. Compute it in the same way, from the covariance matrix of the coordinate differences between the two points.",
    "Za relativno elipso račun ponovimo s koordinatnimi razlikami dveh točk. Ta elipsa pove, kako natančno je ena točka določena glede na drugo.",
  ],
  legend: [
    "Standard ellipses are solid and confidence ellipses are dashed. A relative ellipse is drawn halfway between its two points.",
    "Standardne elipse so narisane s polno črto, elipse zaupanja pa črtkano. Relativna elipsa je narisana na sredini med svojima točkama.",
  ],
  loneLegend: [
    "The standard ellipse with its semi-axes, and the dashed confidence ellipse.",
    "Standardna elipsa s polosema in črtkana elipsa zaupanja.",
  ],
} satisfies Texts;
