import type { MistakeTexts } from "./mistake-text";

/** Mistakes in linearising the equations and in solving them. */
export const ADJUSTMENT_MISTAKES = {
  signOfF: {
    statement: ["The sign of $\\mathbf{f}$ is wrong.", "Predznak vektorja $\\mathbf{f}$ je napačen."],
    question: ["Does your $\\mathbf{f}$ have the wrong sign?", "Ima vaš vektor $\\mathbf{f}$ napačen predznak?"],
    advice: [
      "Put the values into the equation and **change the sign**, because $\\mathbf{f}$ moves to the right side.",
      "Vrednosti vstavite v enačbo in **spremenite predznak**, ker $\\mathbf{f}$ prenesemo na desno stran.",
    ],
    forObservationEquations: [
      "For an observation equation, this gives the computed value minus the measured value.",
      "Pri enačbi popravkov je odstopanje izračunana vrednost minus merjena.",
    ],
  },
  signOfB: {
    statement: ["The sign of $\\mathbf{B}$ is wrong.", "Predznak matrike $\\mathbf{B}$ je napačen."],
    question: ["Does your $\\mathbf{B}$ have the wrong sign?", "Ima vaša matrika $\\mathbf{B}$ napačen predznak?"],
    advice: [
      "Move every term of the equation to the left side, and only then differentiate with respect to the unknowns. A term that changes sides changes its sign.",
      "Vse člene enačbe prenesite na levo stran in šele nato odvajajte po neznankah. Ko člen prenesete na drugo stran, se mu spremeni predznak.",
    ],
  },
  signOfA: {
    statement: ["The sign of $\\mathbf{A}$ is wrong.", "Predznak matrike $\\mathbf{A}$ je napačen."],
    question: ["Does your $\\mathbf{A}$ have the wrong sign?", "Ima vaša matrika $\\mathbf{A}$ napačen predznak?"],
    advice: [
      "Move every term of the equation to the left side, and only then differentiate with respect to the observations. Use the same equation for $\\mathbf{f}$.",
      "Vse člene enačbe prenesite na levo stran in šele nato odvajajte po opazovanjih. Iz iste enačbe izračunajte tudi $\\mathbf{f}$.",
    ],
  },
  signOfV: {
    statement: ["The sign of the residuals is wrong.", "Predznak popravkov je napačen."],
    question: ["Do your residuals have the wrong sign?", "Imajo vaši popravki napačen predznak?"],
    advice: [
      "A residual is the adjusted value minus the measured one.",
      "Popravek je izravnana vrednost minus merjena.",
    ],
  },
  formsMixed: {
    statement: [
      "You squared both sides of the equation, or took their root, before you computed $\\mathbf{f}$.",
      "Vektor $\\mathbf{f}$ ste izračunali iz enačbe, v kateri ste obe strani kvadrirali ali korenili.",
    ],
    question: [
      "Did you square both sides of the equation, or take their root, before you computed $\\mathbf{f}$?",
      "Ste pred izračunom vektorja $\\mathbf{f}$ obe strani enačbe kvadrirali ali korenili?",
    ],
    advice: [
      "Use the same form of the equation for $\\mathbf{f}$ as for the derivatives.",
      "Za $\\mathbf{f}$ uporabite isto obliko enačbe kot za odvode.",
    ],
  },
  innerDerivative: {
    statement: ["You left out the derivative of the inner function.", "Izpustili ste odvod notranje funkcije."],
    question: ["Did you leave out the derivative of the inner function?", "Ste izpustili odvod notranje funkcije?"],
    advice: [
      "Use the chain rule: multiply the derivative of the outer function by that of the inner one.",
      "Uporabite verižno pravilo: odvod zunanje funkcije pomnožite z odvodom notranje.",
    ],
  },
  rootDerivative: {
    statement: ["You differentiated a square root wrongly.", "Kvadratni koren ste odvajali napačno."],
    question: ["Did you differentiate a square root wrongly?", "Ste kvadratni koren odvajali napačno?"],
    advice: [
      "Use the chain rule, and keep the 2 in the denominator: $(\\sqrt{u})' = u'/(2\\sqrt{u})$.",
      "Uporabite verižno pravilo in ne pozabite na 2 v imenovalcu: $(\\sqrt{u})' = u'/(2\\sqrt{u})$.",
    ],
  },
  powerDerivative: {
    statement: ["You differentiated a power wrongly.", "Potenco ste odvajali napačno."],
    question: ["Did you differentiate a power wrongly?", "Ste potenco odvajali napačno?"],
    advice: [
      "Multiply by the exponent, and lower the exponent by one: $(u^2)' = 2u\\,u'$.",
      "Pomnožite z eksponentom, eksponent pa zmanjšajte za 1: $(u^2)' = 2u\\,u'$.",
    ],
  },
  trigonometricSign: {
    statement: [
      "The derivative of a sine or a cosine has the wrong sign.",
      "Odvod sinusa ali kosinusa ima napačen predznak.",
    ],
    question: [
      "Does the derivative of a sine or a cosine have the wrong sign?",
      "Ima odvod sinusa ali kosinusa napačen predznak?",
    ],
    advice: [
      "Use $(\\sin u)' = \\cos u$ and $(\\cos u)' = -\\sin u$.",
      "Uporabite $(\\sin u)' = \\cos u$ in $(\\cos u)' = -\\sin u$.",
    ],
  },
  functionKept: {
    statement: ["You did not differentiate the outer function.", "Zunanje funkcije niste odvajali."],
    question: ["Did you forget to differentiate the outer function?", "Ste pozabili odvajati zunanjo funkcijo?"],
    advice: [
      "Replace it with its derivative: $\\sin u$ becomes $\\cos u$, $\\cos u$ becomes $-\\sin u$, and $\\sqrt{u}$ becomes $1/(2\\sqrt{u})$.",
      "Nadomestite jo z njenim odvodom: iz $\\sin u$ dobite $\\cos u$, iz $\\cos u$ dobite $-\\sin u$, iz $\\sqrt{u}$ pa $1/(2\\sqrt{u})$.",
    ],
  },
  quotientDerivative: {
    statement: [
      "You differentiated a fraction wrongly with respect to its denominator.",
      "Ulomek ste napačno odvajali po imenovalcu.",
    ],
    question: [
      "Did you differentiate a fraction wrongly with respect to its denominator?",
      "Ste ulomek napačno odvajali po imenovalcu?",
    ],
    advice: [
      "Change the sign and square the denominator: $(1/u)' = -u'/u^2$.",
      "Spremenite predznak in imenovalec kvadrirajte: $(1/u)' = -u'/u^2$.",
    ],
  },
  derivativeLeftOut: {
    statement: ["You set the derivative with respect to {part} to zero.", "Za odvod po {part} ste vzeli nič."],
    question: ["Did you set the derivative with respect to {part} to zero?", "Ste za odvod po {part} vzeli nič?"],
    advice: [
      "The formula depends on {part}, so differentiate with respect to it too.",
      "Formula je odvisna od {part}, zato jo odvajajte tudi po tej količini.",
    ],
  },
  earlierLeftOut: {
    statement: [
      "You left out how earlier observations affect the later results.",
      "Niste upoštevali, kako prejšnja opazovanja vplivajo na poznejše rezultate.",
    ],
    question: [
      "Did you leave out how earlier observations affect the later results?",
      "Ste pozabili, da prejšnja opazovanja vplivajo tudi na poznejše rezultate?",
    ],
    advice: [
      "Write each result in terms of all the observations, and then differentiate. In a traverse, a change in an angle or a distance moves every point after it.",
      "Vsak rezultat najprej izrazite z vsemi opazovanji in ga nato odvajajte. Sprememba kota ali dolžine v poligonu premakne vse naslednje točke.",
    ],
  },
  weightsLeftOut: {
    statement: ["You left the weights out of the product.", "V produktu ste izpustili uteži."],
    question: ["Did you leave the weights out of the product?", "Ste v produktu izpustili uteži?"],
    advice: [
      "Multiply by every matrix in the formula. The weights or cofactors may be left out only when they are all 1.",
      "Množite z vsemi matrikami iz formule. Uteži ali kofaktorje smete izpustiti le, če so vsi enaki 1.",
    ],
  },
  residualSubtracted: {
    statement: ["You subtracted the residuals from the observations.", "Popravke ste od opazovanj odšteli."],
    question: ["Did you subtract the residuals from the observations?", "Ste popravke od opazovanj odšteli?"],
    advice: [
      "Add each residual, with its sign, to its observation.",
      "Vsak popravek z njegovim predznakom prištejte opazovanju.",
    ],
  },
  correctionSubtracted: {
    statement: [
      "You subtracted the corrections $\\boldsymbol{\\Delta}$ from the approximate values.",
      "Popravke $\\boldsymbol{\\Delta}$ ste od približnih vrednosti odšteli.",
    ],
    question: [
      "Did you subtract the corrections $\\boldsymbol{\\Delta}$ from the approximate values?",
      "Ste popravke $\\boldsymbol{\\Delta}$ od približnih vrednosti odšteli?",
    ],
    advice: [
      "Add each correction, with its sign, to its approximate value.",
      "Vsak popravek z njegovim predznakom prištejte približni vrednosti.",
    ],
  },
  notAdjusted: {
    statement: ["You used the values from before the adjustment.", "Računali ste z vrednostmi pred izravnavo."],
    question: ["Did you use the values from before the adjustment?", "Ste računali z vrednostmi pred izravnavo?"],
    advice: ["Use the adjusted values.", "Uporabite izravnane vrednosti."],
  },
  firstIteration: {
    statement: ["You gave the value from the first iteration.", "Navedli ste vrednost iz prve iteracije."],
    question: ["Did you give the value from the first iteration?", "Ste navedli vrednost iz prve iteracije?"],
    advice: [
      "This exercise asks for the value from a later iteration. Repeat the adjustment from the new values. If you want to stop after one iteration, change the exercise’s number of iterations to 1.",
      "Vaja je nastavljena na poznejšo iteracijo. Izravnavo ponovite z novimi vrednostmi ali pa število iteracij nastavite na 1.",
    ],
  },
} satisfies MistakeTexts;
