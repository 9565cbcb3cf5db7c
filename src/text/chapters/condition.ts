import type { Texts } from "../message";

export const ON_CONDITION = {
  lede: [
    "Often we know what the observations ought to satisfy without naming any unknown: a triangle’s angles make 180°, a levelling loop returns to its start. A condition adjustment makes the smallest change to the observations after which they do.",
    "Pogosto vemo, čemu bi morala opazovanja zadoščati, ne da bi uvedli kakšno neznanko: koti trikotnika dajo 180°, nivelmanska zanka se vrne na začetno višino. Pogojna izravnava poišče najmanjšo spremembo opazovanj, po kateri to res velja.",
  ],
  caption: [
    "Seen from the measurements $\\mathbf{l}$: every point of the line meets the condition, and each ellipse joins choices of equal $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$. The solution is where one just touches the line.",
    "Izhodišče je v meritvah $\\mathbf{l}$: vsaka točka premice izpolni pogoj, vsaka elipsa pa povezuje izbire z enakim $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$. Rešitev je tam, kjer se ena od elips ravno dotakne premice.",
  ],
  firstSigma: ["$\\sigma_a$, of the first part", "$\\sigma_a$ prvega dela"],
  secondSigma: ["$\\sigma_b$, of the second", "$\\sigma_b$ drugega dela"],
  gap: ["The misclosure $f$", "Odstopanje $f$"],
  conditions: ["Conditions", "Pogoji"],
  story: [
    "A line known to be exactly 100 m long is measured in two parts, $a$ and $b$. One would have been enough, so one is redundant, and there is one condition. The measurements miss it by the misclosure $f$, which the residuals have to make up:",
    "Daljico, dolgo natanko 100 m, izmerimo v dveh delih, $a$ in $b$. Zadoščal bi eden, zato je eno opazovanje nadštevilno in imamo en pogoj. Meritvi ga ne izpolnita: ostane odstopanje $f$, ki ga morata odpraviti popravka:",
  ],
  count: [
    "In general there are $r = n - n_0$ conditions, where $n_0$ observations would just fix the figure. They must be independent: none may follow from the others. Any such set gives the same result. Nonlinear ones are replaced by their tangents at the measured values, and $\\mathbf{A}$ holds the derivatives by the observations:",
    "V splošnem je pogojev $r = n - n_0$, kjer je $n_0$ število opazovanj, ki lik ravno še določajo. Biti morajo neodvisni: nobeden ne sme slediti iz drugih. Vsak tak nabor da isti rezultat. Nelinearne nadomestimo s tangentami pri merjenih vrednostih, v $\\mathbf{A}$ pa so odvodi po opazovanjih:",
  ],
  nearest: ["The nearest point that fits", "Najbližja točka, ki ustreza"],
  picture: [
    "There are fewer equations than residuals, so many choices fit: in the figure, the whole line. We want the one with the least $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$. Choices of equal cost lie on an ellipse around the measurements, longer in the direction of the poorer one. Let it grow until it touches the line.",
    "Enačb je manj kot popravkov, zato ustreza veliko izbir: na sliki kar vsa premica. Iščemo tisto z najmanjšim $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$. Izbire z enako vsoto ležijo okoli meritev na elipsi, ki je daljša v smeri slabšega opazovanja. Večamo jo, dokler se ne dotakne premice.",
  ],
  lagrange: [
    "Lagrange’s method finds that point. Add each condition to the sum with a multiplier, called a correlate $k$, and set the derivative by $\\mathbf{v}$ to zero:",
    "To točko najdemo z Lagrangeevo metodo. Vsak pogoj pomnožimo z multiplikatorjem, ki mu pravimo korelata $k$, ga prištejemo vsoti in odvod po $\\mathbf{v}$ izenačimo z nič:",
  ],
  solve: [
    "Putting this back into the conditions gives $r$ equations for the correlates. Their matrix $\\mathbf{Q}_e$ holds the cofactors of the misclosures:",
    "Ko to vstavimo v pogojne enačbe, dobimo $r$ enačb za korelate. V njihovi matriki $\\mathbf{Q}_e$ so kofaktorji odstopanj:",
  ],
  sharing: ["What it comes to", "Kaj to pomeni"],
  shares: [
    "For our two parts, the formulas share the misclosure in proportion to the variances:",
    "Pri naših dveh delih formule razdelijo odstopanje sorazmerno z variancama:",
  ],
  choice: [
    "A parametric adjustment would give the same residuals. Conditions are less work when $r$ is small; but they are harder to find in a large network, and whatever else is wanted must be computed afterwards, from the adjusted observations.",
    "Posredna izravnava bi dala iste popravke. S pogoji je manj dela, kadar je $r$ majhen, vendar jih je v veliki mreži težje najti, vse druge iskane količine pa moramo izračunati naknadno iz izravnanih opazovanj.",
  ],
  askEqual: [
    "Part $a$ is 40 m and part $b$ is 60 m. If both are equally precise, which gets the larger residual?",
    "Del $a$ meri 40 m, del $b$ pa 60 m. Kateri dobi večji popravek, če sta enako natančna?",
  ],
  shorter: ["The shorter", "Krajši"],
  longer: ["The longer", "Daljši"],
  alike: ["Neither", "Nobeden"],
  whyEqual: [
    "Only the precisions count. The ellipse is now a circle, the way to the line is square to it, and each gets {each}.",
    "Štejeta le natančnosti. Elipsa je zdaj krožnica, pot do premice je pravokotna nanjo in vsak dobi {each}.",
  ],
  askTriple: [
    "Now $\\sigma_b$ becomes three times $\\sigma_a$. How much of the misclosure does $b$ take?",
    "Zdaj naj bo $\\sigma_b$ trikratnik $\\sigma_a$. Kolikšen del odstopanja prevzame $b$?",
  ],
  oneQuarter: ["25 %", "25 %"],
  threeQuarters: ["75 %", "75 %"],
  nineTenths: ["90 %", "90 %"],
  whyTriple: [
    "The variances stand as 1 to 9, so $a$ takes {first} and $b$ takes {second}.",
    "Varianci sta v razmerju 1 proti 9, zato $a$ prevzame {first}, $b$ pa {second}.",
  ],
  askBoth: [
    "Both deviations double. What happens to the residuals?",
    "Oba odklona se podvojita. Kaj se zgodi s popravkoma?",
  ],
  twice: ["They double", "Podvojita se"],
  unchanged: ["Nothing", "Nič"],
  whyBoth: [
    "The ellipse keeps its shape, so it touches the line at the same point. The misclosure decides how much is shared, and the ratio of the precisions how.",
    "Elipsa ohrani obliko, zato se premice dotakne v isti točki. Odstopanje določa, koliko je treba razdeliti, razmerje natančnosti pa, kako.",
  ],
} satisfies Texts;
