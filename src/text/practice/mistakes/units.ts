import type { MistakeTexts } from "./mistake-text";

/** Mistakes with units and angles. */
export const UNIT_MISTAKES = {
  notRadians: {
    statement: [
      "An angle, or its standard deviation, was not converted to radians.",
      "Kota ali njegovega standardnega odklona niste pretvorili v radiane.",
    ],
    question: [
      "Did you leave an angle, or its standard deviation, in degrees, minutes, seconds or gon?",
      "Ste kot ali njegov standardni odklon pustili v stopinjah, minutah, sekundah ali gonih?",
    ],
    advice: [
      "**Convert angles to radians first:** multiply degrees by $\\pi/180$ and gon by $\\pi/200$, or divide seconds by $206\\,265$.",
      "**Kote najprej pretvorite v radiane:** stopinje množite s $\\pi/180$, gone s $\\pi/200$, sekunde pa delite z $206\\,265$.",
    ],
  },
  notMetres: {
    statement: ["A length was not converted to metres.", "Dolžine niste pretvorili v metre."],
    question: [
      "Did you leave a length in centimetres or millimetres?",
      "Ste dolžino pustili v centimetrih ali milimetrih?",
    ],
    advice: [
      "**Convert lengths and their standard deviations to metres** before you compute with them.",
      "**Dolžine in njihove standardne odklone pretvorite v metre,** preden z njimi računate.",
    ],
  },
  notBlankUnit: {
    statement: ["You gave the value in metres or radians.", "Vrednost ste podali v metrih ali radianih."],
    question: ["Did you give the value in metres or radians?", "Ste vrednost podali v metrih ali radianih?"],
    advice: ["This blank asks for it in units of {part}.", "V to polje jo vpišite v enotah {part}."],
  },
  unitNotSquared: {
    statement: [
      "You did not square the conversion factor for a squared unit.",
      "Pri pretvorbi kvadratne enote niste kvadrirali pretvornega faktorja.",
    ],
    question: [
      "Did you forget to square the conversion factor for a squared unit?",
      "Ste pri pretvorbi kvadratne enote pozabili kvadrirati pretvorni faktor?",
    ],
    advice: [
      "Square the factor too: $1\\,\\mathrm{cm}^2 = 10^{-4}\\,\\mathrm{m}^2$. It is safest to convert $\\sigma$ first and square it afterwards.",
      "Kvadrirajte tudi faktor: $1\\,\\mathrm{cm}^2 = 10^{-4}\\,\\mathrm{m}^2$. Najvarneje je $\\sigma$ najprej pretvoriti in šele nato kvadrirati.",
    ],
  },
  unitMisread: {
    statement: [
      "You mixed up two units, and treated {part} as {other}.",
      "Zamenjali ste enoti: {part} ste šteli kot {other}.",
    ],
    question: [
      "Did you mix up two units, and treat {part} as {other}?",
      "Ste zamenjali enoti in {part} šteli kot {other}?",
    ],
    advice: [
      "Check the unit beside the number, and convert the number again.",
      "Preverite enoto ob številu in ponovite pretvorbo.",
    ],
  },
  conversionReversed: {
    statement: ["You converted a unit in the wrong direction.", "Enoto ste pretvorili v napačno smer."],
    question: ["Did you convert a unit in the wrong direction?", "Ste enoto pretvorili v napačno smer?"],
    advice: [
      "Divide by the conversion factor if you multiplied, and multiply if you divided. In a larger unit the number is smaller: $5\\,\\mathrm{cm} = 0.05\\,\\mathrm{m}$.",
      "Če ste s pretvornim faktorjem množili, z njim delite, in obratno. V večji enoti je število manjše: $5\\,\\mathrm{cm} = 0{,}05\\,\\mathrm{m}$.",
    ],
  },
  packedAngle: {
    statement: [
      "You mixed up minutes and seconds with decimals of a degree.",
      "Minute in sekunde ste zamenjali z decimalkami stopinje.",
    ],
    question: [
      "Did you mix up minutes and seconds with decimals of a degree?",
      "Ste minute in sekunde zamenjali z decimalkami stopinje?",
    ],
    advice: [
      "A degree has 60 minutes and 3600 seconds, so $12^\\circ 30'$ is $12.5^\\circ$ and not $12.30^\\circ$.",
      "Stopinja ima 60 minut oziroma 3600 sekund, zato je $12^\\circ 30'$ enako $12{,}5^\\circ$ in ne $12{,}30^\\circ$.",
    ],
  },
  calculatorMode: {
    statement: [
      "You computed a sine or a cosine with the angle in the wrong unit.",
      "Sinus ali kosinus ste izračunali s kotom v napačni enoti.",
    ],
    question: [
      "Did you compute a sine or a cosine with the angle in the wrong unit?",
      "Ste sinus ali kosinus izračunali s kotom v napačni enoti?",
    ],
    advice: [
      "Set the calculator to the unit of your angle (DEG, RAD or GRAD). Excel, MATLAB and Python expect radians.",
      "Kalkulator nastavite na enoto, v kateri imate kot (DEG, RAD ali GRAD). Excel, MATLAB in Python pričakujejo radiane.",
    ],
  },
  coarsePi: {
    statement: ["You rounded $\\pi$ to two decimals.", "Število $\\pi$ ste zaokrožili na dve decimalki."],
    question: ["Did you round $\\pi$ to two decimals?", "Ste število $\\pi$ zaokrožili na dve decimalki?"],
    advice: ["Use the calculator’s $\\pi$ key.", "Uporabite tipko $\\pi$ na kalkulatorju."],
  },
  axesSwapped: {
    statement: ["You swapped the $y$ and $x$ axes.", "Zamenjali ste osi $y$ in $x$."],
    question: ["Did you swap the $y$ and $x$ axes?", "Ste zamenjali osi $y$ in $x$?"],
    advice: [
      "In surveying, $y$ points east and $x$ points north, so $\\Delta y = d\\sin\\nu$ and $\\Delta x = d\\cos\\nu$.",
      "V geodeziji kaže $y$ proti vzhodu in $x$ proti severu, zato je $\\Delta y = d\\sin\\nu$ in $\\Delta x = d\\cos\\nu$.",
    ],
  },
  halfTurnDropped: {
    statement: ["You left out the $180^\\circ$ in the formula.", "V formuli ste izpustili $180^\\circ$."],
    question: ["Did you leave out the $180^\\circ$ in the formula?", "Ste v formuli izpustili $180^\\circ$?"],
    advice: [
      "Include the $180^\\circ$. In a traverse, the next bearing is the previous bearing plus the measured angle minus $180^\\circ$.",
      "Upoštevajte tudi ta člen. V poligonu dobite naslednji smerni kot tako, da prejšnjemu prištejete lomni kot in odštejete $180^\\circ$.",
    ],
  },
  halfTurn: {
    statement: ["An angle is off by $180^\\circ$.", "Kot je napačen za $180^\\circ$."],
    question: ["Is an angle off by $180^\\circ$?", "Je kateri od kotov napačen za $180^\\circ$?"],
    advice: [
      "Check its direction in a sketch. The bearings from A to B and from B to A differ by $180^\\circ$.",
      "Smer preverite na skici. Smerna kota iz A v B in iz B v A se razlikujeta za $180^\\circ$.",
    ],
  },
  wholeTurn: {
    statement: [
      "A difference of angles is off by a full turn of $360^\\circ$.",
      "V razliki kotov je ostal polni krog ($360^\\circ$).",
    ],
    question: [
      "Is a difference of angles off by a full turn of $360^\\circ$?",
      "Je v razliki kotov ostal polni krog ($360^\\circ$)?",
    ],
    advice: [
      "Add or subtract $360^\\circ$, so that the difference is close to zero.",
      "Prištejte ali odštejte $360^\\circ$, da bo razlika blizu nič.",
    ],
  },
  bearingQuadrant: {
    statement: ["The bearing is in the wrong quadrant.", "Smerni kot je v napačnem kvadrantu."],
    question: ["Is a bearing in the wrong quadrant?", "Je kateri od smernih kotov v napačnem kvadrantu?"],
    advice: [
      "After the arctangent, add $180^\\circ$ if $\\Delta x$ is negative, or $360^\\circ$ if only $\\Delta y$ is negative.",
      "Arkus tangensu prištejte $180^\\circ$, če je $\\Delta x$ negativen, oziroma $360^\\circ$, če je negativen le $\\Delta y$.",
    ],
  },
  otherSideOfAngle: {
    statement: [
      "You subtracted the measured angle from $180^\\circ$ or $360^\\circ$.",
      "Namesto merjenega kota ste vzeli njegovo dopolnilo do $180^\\circ$ ali $360^\\circ$.",
    ],
    question: [
      "Did you subtract the measured angle from $180^\\circ$ or $360^\\circ$?",
      "Ste namesto merjenega kota vzeli njegovo dopolnilo do $180^\\circ$ ali $360^\\circ$?",
    ],
    advice: ["Use the angle as the task gives it.", "Uporabite vrednost kota, ki jo podaja naloga."],
  },
  otherAxis: {
    statement: ["You mixed up the sine and the cosine of {part}.", "Zamenjali ste sinus in kosinus kota {part}."],
    question: ["Did you mix up the sine and the cosine of {part}?", "Ste zamenjali sinus in kosinus kota {part}?"],
    advice: [
      "Check from which line the angle is measured. A zenith angle, for example, is measured from the vertical.",
      "Preverite, od katere smeri je kot merjen. Zenitno razdaljo na primer merimo od navpičnice.",
    ],
  },
  argumentsSwapped: {
    statement: [
      "You swapped the two points of a bearing, or the numerator and the denominator in an arctangent.",
      "Zamenjali ste začetno in končno točko smernega kota ali pa števec in imenovalec v arkus tangensu.",
    ],
    question: [
      "Did you swap the two points of a bearing, or the numerator and the denominator in an arctangent?",
      "Ste zamenjali začetno in končno točko smernega kota ali pa števec in imenovalec v arkus tangensu?",
    ],
    advice: [
      "Check their order. A coordinate difference is the end point minus the starting point.",
      "Preverite vrstni red točk in ulomek v arkus tangensu. Koordinatna razlika je koordinata končne točke minus koordinata začetne.",
    ],
  },
} satisfies MistakeTexts;
