import type { Texts } from "../message";

export const ON_DESIGN = {
  lede: [
    "A task often prescribes how precise its result must be. Before we go into the field, we must then decide how precisely to measure each quantity. To do so, we use the law of propagation in reverse: from the standard deviation of the result to those of the observations.",
    "Pogosto je vnaprej predpisano, kako natančen mora biti rezultat. Pred odhodom na teren moramo zato določiti, kako natančno bomo merili posamezne količine. Zakon o prenosu varianc uporabimo v obratni smeri: iz standardnega odklona rezultata izračunamo standardne odklone opazovanj.",
  ],
  caption: [
    "The bar shows how the allowed variance of a height difference $h$ is divided among the distance $s$, the zenith angle $z$ and the instrument height $i$. Every pair of $\\sigma_s$ and $\\sigma_z$ in the shaded region gives the required precision. At the mark on the edge of the region, $s$ and $z$ get equal shares of the variance.",
    "Vodoravni stolpec kaže, kako je dovoljena varianca višinske razlike $h$ razdeljena med dolžino $s$, zenitno razdaljo $z$ in višino instrumenta $i$. Vsak par $\\sigma_s$ in $\\sigma_z$ v osenčenem območju izpolni zahtevo. Na robu območja je označena točka, pri kateri imata dolžina in zenitna razdalja enaka deleža variance.",
  ],
  sight: ["Slope distance $s$", "Poševna dolžina $s$"],
  zenith: ["Zenith angle $z$", "Zenitna razdalja $z$"],
  target: ["Required $\\sigma_h$", "Zahtevani $\\sigma_h$"],
  share: ["Share given to $s$", "Delež dolžine $s$"],

  story: [
    "We need the height difference $h = s \\cos z + i$ with the standard deviation $\\sigma_h$ = {target}. The slope distance is about $s$ = {sight}, and the zenith angle about $z$ = {zenith}. The instrument height $i$ is measured with $\\sigma_i$ = {instrument}. How precisely must we measure $s$ and $z$?",
    "Višinsko razliko $h = s \\cos z + i$ moramo določiti s standardnim odklonom $\\sigma_h$ = {target}. Poševna dolžina je približno $s$ = {sight}, zenitna razdalja pa približno $z$ = {zenith}. Višino instrumenta $i$ izmerimo s $\\sigma_i$ = {instrument}. Kako natančno moramo meriti dolžino $s$ in zenitno razdaljo $z$?",
  ],
  differentiate: [
    "Differentiate $h$ with respect to each observation, and put in the rough values.",
    "Funkcijo $h$ odvajamo po vsakem opazovanju in vstavimo okvirne vrednosti.",
  ],
  subtract: [
    "**Square the required standard deviation** to get the allowed variance. The precision of $i$ is given, so its contribution to this variance is known: multiply $\\sigma_i$ by the derivative with respect to $i$, and square the product. Subtract this contribution from the allowed variance, and call the remainder $R$.",
    "**Zahtevani standardni odklon kvadriramo** in dobimo dovoljeno varianco. Standardni odklon višine $i$ je podan. Pomnožimo ga z odvodom po $i$ in produkt kvadriramo. Tako dobimo prispevek višine $i$, ki ga odštejemo od dovoljene variance. Ostanek označimo z $R$.",
  ],
  divide: [
    "Give half of $R$ to $s$ and half to $z$. Take the square root of that half. To get each standard deviation, divide this root by the absolute value of that observation’s derivative. **The result for the angle is in radians**, so convert it to seconds.",
    "Polovico ostanka $R$ namenimo dolžini $s$, polovico pa kotu $z$. Izračunamo koren iz $R/2$. Standardni odklon opazovanja dobimo tako, da koren delimo z absolutno vrednostjo odvoda po tem opazovanju. **Standardni odklon kota dobimo v radianih**, zato ga še pretvorimo.",
  ],
  otherShares: [
    "Equal shares are only one possibility. Move the last slider to try others: if one quantity is measured more precisely, the other may be measured less precisely.",
    "Enaka deleža sta le ena od možnosti. Drugačne deleže lahko preizkusite z zadnjim drsnikom: če eno količino izmerimo natančneje, smemo drugo izmeriti manj natančno.",
  ],

  sum: [
    "For independent observations, the variance of the result is a sum with one contribution from each observation:",
    "Pri neodvisnih opazovanjih je varianca rezultata vsota prispevkov posameznih opazovanj:",
  ],
  equal: [
    "This is one equation for $n$ unknown standard deviations, so it has infinitely many solutions. We choose the solution in which all contributions are equal. This is the principle of equal effects. Set each contribution to $\\sigma_y^2/n$, and solve for the standard deviation:",
    "To je ena enačba z $n$ neznanimi standardnimi odkloni, zato ima neskončno mnogo rešitev. Izberemo tisto, pri kateri so vsi prispevki enaki; temu pravimo načelo enakih vplivov. Vsak prispevek izenačimo s $\\sigma_y^2/n$ in izrazimo standardni odklon:",
  ],
  meaning: [
    "Equal contributions do not mean equal standard deviations. The larger the derivative with respect to an observation, the smaller that observation’s standard deviation must be.",
    "Enaki prispevki ne pomenijo enakih standardnih odklonov. Večja ko je absolutna vrednost odvoda po opazovanju, manjši mora biti standardni odklon tega opazovanja.",
  ],
  rest: [
    "If $k$ of the standard deviations are already given, subtract their contributions first. Divide the remainder among the other $n - k$ observations:",
    "Če so standardni odkloni za $k$ opazovanj že podani, prispevke teh opazovanj najprej odštejemo od dovoljene variance. Ostanek razdelimo med preostalih $n - k$ opazovanj:",
  ],
  nothingLeft: [
    "If the remainder is zero or negative, the required precision cannot be reached. You then need better equipment or a different geometry.",
    "Če je ostanek nič ali negativen, zahtevane natančnosti ni mogoče doseči. Tedaj potrebujemo boljšo opremo ali drugačno geometrijo.",
  ],

  askLonger: [
    "The distance $s$ doubles, and the zenith angle stays the same. What must now be measured more precisely?",
    "Dolžina $s$ se podvoji, zenitna razdalja pa ostane enaka. Kaj moramo zdaj meriti natančneje?",
  ],
  theDistance: ["The distance", "Dolžino"],
  theAngle: ["The angle", "Kot"],
  bothOf: ["Both", "Oboje"],
  whyLonger: [
    "The derivative with respect to $z$ is $-s \\sin z$. It doubles, so the allowed $\\sigma_z$ falls from {before} to {after}. The derivative with respect to $s$ is $\\cos z$, which does not change.",
    "Odvod po zenitni razdalji ($-s \\sin z$) se podvoji, zato je dovoljeni $\\sigma_z$ namesto {before} le še {after}. Odvod po dolžini ($\\cos z$) se ne spremeni.",
  ],
  askSteeper: [
    "The line of sight becomes steeper: $z$ falls from {from} to {to}. What must now be measured more precisely?",
    "Vizura postane strmejša: zenitna razdalja $z$ je namesto {from} le še {to}. Kaj moramo zdaj meriti natančneje?",
  ],
  whySteeper: [
    "The derivative $\\cos z$ grows, so an error in the distance affects the height more. The allowed $\\sigma_s$ falls from {before} to {after}. The allowed $\\sigma_z$ even grows a little.",
    "Odvod po dolžini ($\\cos z$) se poveča, zato pogrešek dolžine bolj vpliva na višino. Dovoljeni $\\sigma_s$ je namesto {before} le še {after}. Dovoljeni $\\sigma_z$ se celo nekoliko poveča.",
  ],
  askTighter: [
    "The required $\\sigma_h$ is halved, from 6 mm to 3 mm. What happens to the allowed $\\sigma_s$ and $\\sigma_z$?",
    "Zahtevani $\\sigma_h$ prepolovimo, s 6 mm na 3 mm. Kaj se zgodi z dovoljenima $\\sigma_s$ in $\\sigma_z$?",
  ],
  toHalf: ["They are halved", "Prepolovita se"],
  belowHalf: ["They fall to less than half", "Padeta na manj kot polovico"],
  whyTighter: [
    "The allowed variance falls from 36 mm² to 9 mm², but the instrument height still contributes 4 mm². Only 5 mm² remain instead of 32 mm², so the allowed $\\sigma_s$ falls from {before} to {after}.",
    "Dovoljena varianca pade s 36 mm² na 9 mm², višina instrumenta pa še vedno prispeva 4 mm². Namesto 32 mm² ostane le 5 mm², zato je dovoljeni $\\sigma_s$ namesto {before} le še {after}.",
  ],
} satisfies Texts;
