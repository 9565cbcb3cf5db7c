import type { Texts } from "../message";

export const DESIGN = {
  target: [
    "Write the result as a function of the observations, and write down the required standard deviation of the result. Rough values of the observations are enough, with **lengths in metres and angles in radians**.",
    "Iskano količino izrazimo z opazovanji in zapišemo, kolikšen standardni odklon zahtevamo. Zadoščajo okvirne vrednosti opazovanj, **dolžine v metrih in koti v radianih**.",
  ],
  equalShares: [
    "**Square the required standard deviation** to get the allowed variance. Divide it equally among the observations.",
    "**Zahtevani standardni odklon kvadriramo** in dobimo dovoljeno varianco. To enakomerno razdelimo med opazovanja.",
  ],
  someFixed: [
    "**Square the required standard deviation** to get the allowed variance. Subtract the contributions of the $k$ observations whose precision is given. Divide the remainder equally among the other observations.",
    "**Zahtevani standardni odklon kvadriramo** in dobimo dovoljeno varianco. Od nje odštejemo prispevke opazovanj s podano natančnostjo (teh je $k$). Ostanek enakomerno razdelimo med preostala opazovanja.",
  ],
  exceeded: [
    "The given standard deviations alone use up the allowed variance, so the required precision cannot be reached.",
    "Že podani standardni odkloni porabijo vso dovoljeno varianco, zato zahtevane natančnosti ni mogoče doseči.",
  ],
  allFixed: [
    "Every standard deviation is given, so only check them: subtract their contributions from the allowed variance.",
    "Vsi standardni odkloni so podani, zato jih le preverimo: njihove prispevke odštejemo od dovoljene variance.",
  ],
  flat: [
    "The derivative with respect to {names} is zero, so any precision will do there, and no share of the variance is needed.",
    "Odvod po {names} je nič, zato tam zadošča vsaka natančnost in deleža variance ne potrebujemo.",
  ],
  required: [
    "For each observation whose $\\sigma$ is not given, take the square root of its share of the variance. Divide this root by the absolute value of the derivative.",
    "Za vsako opazovanje, ki nima podanega $\\sigma$, korenimo njegov delež variance. Koren delimo z absolutno vrednostjo odvoda in dobimo standardni odklon opazovanja.",
  ],
  dashImpossible: [
    "Here a dash means that no standard deviation is small enough.",
    "Pomišljaj tu pomeni, da noben standardni odklon ni dovolj majhen.",
  ],
  dashAny: [
    "Here a dash means that any standard deviation will do.",
    "Pomišljaj tu pomeni, da zadošča vsak standardni odklon.",
  ],
  check: [
    "As a check, put the standard deviations that you found into the law of propagation. The standard deviation of the result must not exceed the required value.",
    "Za kontrolo iz standardnih odklonov vseh opazovanj po zakonu o prenosu varianc izračunamo standardni odklon iskane količine. Dobljeni odklon ne sme biti večji od zahtevanega.",
  ],
  missed: [
    "The required {target} cannot be reached. The given standard deviations alone give {reached}.",
    "Zahteve {target} ni mogoče izpolniti. Že podani standardni odkloni dajo {reached}.",
  ],
  met: [
    "The given standard deviations meet the required {target}. They give {reached}.",
    "Podani standardni odkloni izpolnijo zahtevo {target}. Dajo {reached}.",
  ],
  anyPrecision: ["Any precision will do for {names}.", "Za {names} zadošča vsaka natančnost."],
  chart: ["Each observation’s share of the allowed variance.", "Delež dovoljene variance po opazovanjih."],
} satisfies Texts;
