import type { Texts } from "../message";

export const ON_PARAMETRIC = {
  lede: [
    "Measure more than you must, and the measurements contradict one another. An adjustment settles the quarrel by changing them as little as possible. The parametric way first names the unknowns, and then looks for the values that suit all observations best.",
    "Če izmerimo več, kot je nujno, si meritve nasprotujejo. Izravnava neskladje odpravi tako, da jih čim manj spremeni. Pri posredni izravnavi najprej uvedemo neznanke, nato pa poiščemo vrednosti, ki vsem opazovanjem najbolje ustrezajo.",
  ],
  caption: [
    "The weighted sum of squares for each side $x$ of the square. An iteration slides to the bottom of the dashed parabola, which is the linearised problem, and starts again from the true curve.",
    "Utežena vsota kvadratov v odvisnosti od stranice kvadrata $x$. Iteracija zdrsne na dno črtkane parabole, ki je linearizirana naloga, in znova začne na pravi krivulji.",
  ],
  guess: ["Your value of $x$", "Vaša vrednost $x$"],
  areaSigma: ["The area’s $\\sigma_S$", "Odklon površine $\\sigma_S$"],
  squares: ["Least squares", "Najmanjši kvadrati"],
  story: [
    "A square has one unknown, its side $x$. Its side is guessed by eye as $a$ = 5 m, with $\\sigma_a$ = 1 m, and its area is estimated as $S$ = 49 m², which would mean 7 m. Whatever $x$ we choose, each observation needs a residual $v$ to agree with it. That is one observation equation each:",
    "Kvadrat ima eno neznanko, stranico $x$. Na oko smo ji prisodili $a$ = 5 m s $\\sigma_a$ = 1 m, površino pa ocenili na $S$ = 49 m², kar bi pomenilo 7 m. Kateri koli $x$ izberemo, vsako opazovanje potrebuje popravek $v$, da se z njim ujema. Za vsako dobimo eno enačbo popravkov:",
  ],
  criterion: [
    "The best $x$ is the one with the smallest sum of squared residuals, each times its weight. Squares keep opposite signs from cancelling, and make one large residual cost more than several small ones. Move $x$ in the figure and find the lowest point by hand.",
    "Najboljši je tisti $x$, pri katerem je vsota kvadratov popravkov, pomnoženih z utežmi, najmanjša. Zaradi kvadratov se nasprotni predznaki ne izničijo, en velik popravek pa šteje več kot nekaj majhnih. Premikajte $x$ na sliki in najnižjo točko poiščite sami.",
  ],
  normal: ["The normal equations", "Normalne enačbe"],
  linearise: [
    "With many unknowns, trying is hopeless. Instead, start from approximate values $\\mathbf{x}_0$ and replace each equation by its tangent there. $\\mathbf{B}$ holds the derivatives, $\\boldsymbol{\\Delta}$ the corrections to $\\mathbf{x}_0$, and $\\mathbf{f}$ the misclosures: what $\\mathbf{x}_0$ gives, minus what was measured.",
    "Pri več neznankah s poskušanjem ne pridemo daleč. Zato začnemo s približnimi vrednostmi $\\mathbf{x}_0$ in vsako enačbo tam nadomestimo s tangento. V $\\mathbf{B}$ so odvodi, v $\\boldsymbol{\\Delta}$ popravki približnih vrednosti, v $\\mathbf{f}$ pa odstopanja: vrednosti, izračunane iz $\\mathbf{x}_0$, zmanjšane za merjene.",
  ],
  bowl: [
    "Now the sum is a parabola in $\\boldsymbol{\\Delta}$, and at its bottom the derivative is zero:",
    "Vsota je zdaj parabola v $\\boldsymbol{\\Delta}$, na njenem dnu pa je odvod enak nič:",
  ],
  system: [
    "These are the normal equations, one for each unknown. Solve them, and everything else follows:",
    "To so normalne enačbe, po ena za vsako neznanko. Ko jih rešimo, sledi vse drugo:",
  ],
  live: ["Starting from your value of $x$:", "Če začnemo pri vaši vrednosti $x$:"],
  again: ["Iterating", "Iteriranje"],
  iterate: [
    "The solution is the bottom of the dashed parabola, not quite that of the true curve. So take it as the new approximation and solve again, until the corrections no longer matter. From a start computed from the observations, once is usually enough. Linear equations need no second round, from any start.",
    "Rešitev je dno črtkane parabole, ki ni povsem dno prave krivulje. Zato jo vzamemo za nov približek in računamo znova, dokler popravki ne postanejo zanemarljivi. Če približke izračunamo iz opazovanj, navadno zadošča ena iteracija. Pri linearnih enačbah druga ni potrebna, od koder koli začnemo.",
  ],
  askZero: [
    "Move $x$ to the best place there is. Does $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$ reach zero?",
    "Premaknite $x$ na najboljše možno mesto. Ali $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$ pade na nič?",
  ],
  yes: ["Yes", "Da"],
  no: ["No", "Ne"],
  whyZero: [
    "No square has the side 5 m and the area 49 m², so {sum} remains. What remains is a measure of how well we measured.",
    "Noben kvadrat nima stranice 5 m in površine 49 m², zato ostane {sum}. Ta ostanek je mera za to, kako dobro smo merili.",
  ],
  askStart: [
    "You start at 9 m in place of 4 m. Where do the iterations end?",
    "Namesto pri 4 m začnete pri 9 m. Kje se iteracije končajo?",
  ],
  samePlace: ["At the same place", "Na istem mestu"],
  higher: ["At a larger $x$", "Pri večjem $x$"],
  whyStart: [
    "The first step lands at {first}, but the path ends at {end}, as before. The start decides only how many steps it takes.",
    "Prvi korak pripelje do {first}, pot pa se tako kot prej konča pri {end}. Od začetnega približka je odvisno le število korakov.",
  ],
  askWeight: [
    "The area turns out to be much less certain: $\\sigma_S$ goes from 4 m² to 16 m². Which way does the lowest point move?",
    "Izkaže se, da je površina precej manj natančna: $\\sigma_S$ zraste s 4 m² na 16 m². Kam se premakne najnižja točka?",
  ],
  towardsSide: ["Towards 5 m", "Proti 5 m"],
  towardsArea: ["Towards 7 m", "Proti 7 m"],
  nowhere: ["Nowhere", "Nikamor"],
  whyWeight: [
    "The area loses weight, so the measured side gets its way: the solution moves from {before} to {after}.",
    "Utež površine se zmanjša, zato prevlada merjena stranica: rešitev se premakne od {before} na {after}.",
  ],
} satisfies Texts;
