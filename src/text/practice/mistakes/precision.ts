import type { MistakeTexts } from "./mistake-text";

/** Mistakes in propagation and precisions. */
export const PRECISION_MISTAKES = {
  squaredAfterSum: {
    statement: [
      "You added the residuals first and squared the sum.",
      "Popravke ste najprej sešteli in nato kvadrirali vsoto.",
    ],
    question: [
      "Did you add the residuals first and square the sum?",
      "Ste popravke najprej sešteli in nato kvadrirali vsoto?",
    ],
    advice: [
      "Square each residual, multiply it by its weight, and then add.",
      "Vsak popravek kvadrirajte, pomnožite z njegovo utežjo in šele nato seštejte.",
    ],
  },
  residualsNotSquared: {
    statement: ["You added the residuals without squaring them.", "Popravke ste sešteli, ne da bi jih kvadrirali."],
    question: ["Did you add the residuals without squaring them?", "Ste popravke sešteli, ne da bi jih kvadrirali?"],
    advice: [
      "Square each residual, multiply it by its weight, and then add.",
      "Vsak popravek kvadrirajte, pomnožite z njegovo utežjo in šele nato seštejte.",
    ],
  },
  dividedByN: {
    statement: ["You divided by the number of observations $n$.", "Delili ste s številom opazovanj $n$."],
    question: ["Did you divide by the number of observations $n$?", "Ste delili s številom opazovanj $n$?"],
    advice: ["Divide by the redundancy $r = n - n_0$.", "Delite z nadštevilnostjo $r = n - n_0$."],
  },
  wrongVariance: {
    statement: [
      "You used the wrong reference variance, or none.",
      "Uporabili ste napačno referenčno varianco ali pa ste jo izpustili.",
    ],
    question: [
      "Did you use the wrong reference variance, or none?",
      "Ste uporabili napačno referenčno varianco ali jo izpustili?",
    ],
    advice: [
      "Check which one this step asks for: the a-priori $\\sigma_0^2$ or the a-posteriori $\\hat{\\sigma}_0^2$.",
      "Preverite, katero zahteva ta korak: a-priori $\\sigma_0^2$ ali a-posteriori $\\hat{\\sigma}_0^2$.",
    ],
  },
  varianceForDeviation: {
    statement: [
      "You gave the variance in place of the standard deviation.",
      "Namesto standardnega odklona ste navedli varianco.",
    ],
    question: [
      "Did you give the variance in place of the standard deviation?",
      "Ste namesto standardnega odklona navedli varianco?",
    ],
    advice: ["Take its square root.", "Varianco še korenite."],
  },
  deviationOfOne: {
    statement: [
      "You gave the standard deviation of one measurement in place of that of the mean.",
      "Namesto standardnega odklona sredine ste navedli standardni odklon ene meritve.",
    ],
    question: [
      "Did you give the standard deviation of one measurement in place of that of the mean?",
      "Ste namesto standardnega odklona sredine navedli standardni odklon ene meritve?",
    ],
    advice: [
      "Multiply the reference standard deviation by the square root of the mean’s cofactor. For equal weights, that is the same as dividing by $\\sqrt{n}$.",
      "Standardni odklon ene meritve pomnožite s korenom kofaktorja sredine. Pri enakih utežeh je to isto kot deljenje s $\\sqrt{n}$.",
    ],
  },
  diagonalForInverse: {
    statement: [
      "You took the cofactors of the unknowns from the diagonal of $\\mathbf{N}$.",
      "Kofaktorje neznank ste izračunali iz diagonale matrike $\\mathbf{N}$.",
    ],
    question: [
      "Did you take the cofactors of the unknowns from the diagonal of $\\mathbf{N}$?",
      "Ste kofaktorje neznank izračunali iz diagonale matrike $\\mathbf{N}$?",
    ],
    advice: [
      "Invert the whole of $\\mathbf{N}$, and read the cofactors from the inverse.",
      "Invertirajte celotno matriko $\\mathbf{N}$ in kofaktorje odčitajte iz inverza.",
    ],
  },
  notNormalised: {
    statement: [
      "You gave a covariance or a cofactor in place of the correlation coefficient.",
      "Namesto korelacijskega koeficienta ste navedli kovarianco ali kofaktor.",
    ],
    question: [
      "Did you give a covariance or a cofactor in place of the correlation coefficient?",
      "Ste namesto korelacijskega koeficienta navedli kovarianco ali kofaktor?",
    ],
    advice: [
      "Divide the covariance by the product of the two standard deviations: $\\rho_{ij} = \\sigma_{ij}/(\\sigma_i\\,\\sigma_j)$.",
      "Kovarianco delite z obema standardnima odklonoma: $\\rho_{ij} = \\sigma_{ij}/(\\sigma_i\\,\\sigma_j)$.",
    ],
  },
  covariancesIgnored: {
    statement: [
      "You propagated only the variances and left out the covariances.",
      "Pri prenosu ste upoštevali le variance, kovariance pa ste izpustili.",
    ],
    question: [
      "Did you propagate only the variances and leave out the covariances?",
      "Ste pri prenosu upoštevali le variance in izpustili kovariance?",
    ],
    advice: [
      "Use the whole covariance matrix, including the entries off its diagonal.",
      "Uporabite celotno kovariančno matriko, tudi elemente zunaj diagonale.",
    ],
  },
  deviationsAdded: {
    statement: ["You added standard deviations.", "Seštevali ste standardne odklone."],
    question: ["Did you add standard deviations?", "Ste seštevali standardne odklone?"],
    advice: [
      "Propagate the variances, and take the square root only at the end.",
      "Prenos računajte z variancami in korenite šele na koncu.",
    ],
  },
  errorsWithoutSigns: {
    statement: [
      "You combined the true errors as if they were standard deviations.",
      "Prave pogreške ste združili, kot da bi bili standardni odkloni.",
    ],
    question: [
      "Did you combine the true errors as if they were standard deviations?",
      "Ste prave pogreške združili, kot da bi bili standardni odkloni?",
    ],
    advice: [
      "Add their contributions with their signs, and do not square them.",
      "Njihove prispevke seštejte s predznaki in jih ne kvadrirajte.",
    ],
  },
  nForRootN: {
    statement: [
      "You divided by the number of observations in place of its square root.",
      "Delili ste s številom opazovanj namesto s korenom tega števila.",
    ],
    question: [
      "Did you divide by the number of observations in place of its square root?",
      "Ste delili s številom opazovanj namesto s korenom tega števila?",
    ],
    advice: [
      "Divide the variance by the number of observations, or divide the standard deviation by the square root of that number.",
      "Varianco delite s številom opazovanj, standardni odklon pa s korenom tega števila.",
    ],
  },
  fixedShareIgnored: {
    statement: [
      "You left out the observations whose standard deviation is given.",
      "Opazovanj, ki imajo standardni odklon podan, niste upoštevali.",
    ],
    question: [
      "Did you leave out the observations whose standard deviation is given?",
      "Ste pozabili na opazovanja, ki imajo standardni odklon podan?",
    ],
    advice: [
      "First subtract their contribution from the allowed variance. Then divide the remainder among the other observations.",
      "Njihov prispevek najprej odštejte od dovoljene variance in razdelite le ostanek.",
    ],
  },
  deviationsSubtracted: {
    statement: ["You subtracted standard deviations.", "Odštevali ste standardne odklone."],
    question: ["Did you subtract standard deviations?", "Ste odštevali standardne odklone?"],
    advice: ["Square them first, and subtract the variances.", "Najprej jih kvadrirajte in odštevajte variance."],
  },
} satisfies MistakeTexts;
