import type { MistakeTexts } from "./mistake-text";

export const ELLIPSE_AND_TEST_MISTAKES = {
  thetaQuadrant: {
    statement: [
      "The angle $\\theta$ is off by $90^\\circ$, so it gives the minor axis.",
      "Kot $\\theta$ je napačen za $90^\\circ$, zato podaja smer male polosi.",
    ],
    question: ["Is your $\\theta$ off by $90^\\circ$?", "Je vaš kot $\\theta$ napačen za $90^\\circ$?"],
    advice: [
      "Find the quadrant of $2\\theta$ from the signs of the numerator and the denominator, and only then divide the angle by 2.",
      "Kvadrant kota $2\\theta$ določite iz predznakov števca in imenovalca. Šele nato delite z 2.",
    ],
  },
  eigenvalueForAxis: {
    statement: [
      "You gave the eigenvalue $\\lambda$ in place of the semi-axis.",
      "Namesto polosi ste navedli lastno vrednost $\\lambda$.",
    ],
    question: [
      "Did you give the eigenvalue $\\lambda$ in place of the semi-axis?",
      "Ste namesto polosi navedli lastno vrednost $\\lambda$?",
    ],
    advice: [
      "Take its square root: the semi-axis is $\\sqrt{\\lambda}$.",
      "Lastno vrednost še korenite: polos je $\\sqrt{\\lambda}$.",
    ],
  },
  ellipseWithoutCovariance: {
    statement: [
      "You left out the covariance $\\sigma_{yx}$, and so used $\\sigma_y$ and $\\sigma_x$ as the semi-axes.",
      "Izpustili ste kovarianco $\\sigma_{yx}$ in tako za polosi vzeli kar $\\sigma_y$ in $\\sigma_x$.",
    ],
    question: [
      "Did you use $\\sigma_y$ and $\\sigma_x$ as the semi-axes?",
      "Ste za polosi vzeli kar $\\sigma_y$ in $\\sigma_x$?",
    ],
    advice: [
      "Compute the eigenvalues from both variances and the covariance. The semi-axes are their square roots.",
      "Lastni vrednosti izračunajte iz obeh varianc in kovariance. Polosi sta njuna korena.",
    ],
  },
  oneDimensionalFactor: {
    statement: [
      "You took the factor from the normal distribution. That factor is only for a single quantity.",
      "Faktor ste vzeli iz normalne porazdelitve. Tak faktor velja le za eno samo količino.",
    ],
    question: [
      "Did you take the factor from the normal distribution, as for a single quantity?",
      "Ste faktor vzeli iz normalne porazdelitve, ki velja za eno samo količino?",
    ],
    advice: [
      "An ellipse covers two coordinates at once, so use this step’s formula with 2 degrees of freedom.",
      "Elipsa velja za dve koordinati hkrati, zato uporabite formulo tega koraka z dvema prostostnima stopnjama.",
    ],
  },
  alphaNotHalved: {
    statement: [
      "You read the table at $\\alpha$ in place of $\\alpha/2$.",
      "Vrednost ste iz preglednice odčitali pri $\\alpha$ namesto pri $\\alpha/2$.",
    ],
    question: [
      "Did you read the table at $\\alpha$ in place of $\\alpha/2$?",
      "Ste vrednost iz preglednice odčitali pri $\\alpha$ namesto pri $\\alpha/2$?",
    ],
    advice: [
      "Use $\\alpha/2$, because $\\alpha$ is divided equally between the lower and the upper limit.",
      "Uporabite $\\alpha/2$, saj $\\alpha$ enakomerno razdelimo med spodnjo in zgornjo mejo.",
    ],
  },
  boundsNotDivided: {
    statement: [
      "You did not divide the $\\chi^2$ value by the redundancy $r$.",
      "Vrednosti $\\chi^2$ niste delili z nadštevilnostjo $r$.",
    ],
    question: [
      "Did you forget to divide the $\\chi^2$ value by the redundancy $r$?",
      "Ste vrednost $\\chi^2$ pozabili deliti z nadštevilnostjo $r$?",
    ],
    advice: [
      "Divide the $\\chi^2$ value by $r$, because this bound is compared with the ratio of the two reference variances.",
      "Delite jo z $r$. Tako dobite mejo za razmerje obeh referenčnih varianc.",
    ],
  },
  deviationOfObservation: {
    statement: [
      "You divided the residual by the standard deviation of the observation.",
      "Popravek ste delili s standardnim odklonom opazovanja.",
    ],
    question: [
      "Did you divide the residual by the standard deviation of the observation?",
      "Ste popravek delili s standardnim odklonom opazovanja?",
    ],
    advice: [
      "Divide it by the standard deviation of the residual, which comes from $\\mathbf{Q}_{vv}$.",
      "Delite ga s standardnim odklonom popravka. Ta odklon izračunate iz $\\mathbf{Q}_{vv}$.",
    ],
  },
  otherDistribution: {
    statement: [
      "You read the value from the wrong table, or for the wrong degrees of freedom.",
      "Vrednost ste odčitali iz napačne preglednice ali pri napačnem številu prostostnih stopenj.",
    ],
    question: [
      "Did you read the value from the wrong table, or for the wrong degrees of freedom?",
      "Ste vrednost odčitali iz napačne preglednice ali pri napačnem številu prostostnih stopenj?",
    ],
    advice: [
      "Use the normal distribution if $\\sigma_0$ is known. If it is estimated, use Student's $t$ distribution for a confidence interval and the $\\tau$ distribution for testing residuals.",
      "Če je $\\sigma_0$ znan, uporabite normalno porazdelitev. Če je ocenjen, uporabite za interval zaupanja Studentovo porazdelitev $t$, za test popravkov pa porazdelitev $\\tau$.",
    ],
  },
} satisfies MistakeTexts;
