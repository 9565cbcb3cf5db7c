import type { Texts } from "../message";

export const ON_GENERAL = {
  lede: [
    "An observation equation has one observation, and a condition has no unknown. Many problems fit neither: that a surveyed point lies on a line involves both its coordinates and the line’s unknowns. The general model takes such equations as they come.",
    "Enačba popravkov ima eno samo opazovanje, pogojna enačba pa nima neznank. Marsikatera naloga ne sodi ne sem ne tja: v zahtevi, da izmerjena točka leži na premici, nastopata obe njeni koordinati in neznanki premice. Splošni model sprejme take enačbe, kakršne so.",
  ],
  caption: [
    "Five measured points and the fitted line $x = a + b\\,y$. Each point goes to where its ellipse of equal cost touches the line.",
    "Pet izmerjenih točk in izravnana premica $x = a + b\\,y$. Vsaka točka se premakne tja, kjer se njena elipsa enakih vsot kvadratov dotakne premice.",
  ],
  east: ["$\\sigma_y$, of every $y$", "$\\sigma_y$ vseh koordinat $y$"],
  north: ["$\\sigma_x$, of every $x$", "$\\sigma_x$ vseh koordinat $x$"],
  mixed: ["Observations and unknowns together", "Opazovanja in neznanke skupaj"],
  story: [
    "In the figure, each adjusted point must lie on the line, whose intercept $a$ and slope $b$ are unknown:",
    "Na sliki mora vsaka izravnana točka ležati na premici z neznanim odsekom $a$ in smernim koeficientom $b$:",
  ],
  count: [
    "Each redundant observation needs an equation, and so does each unknown that we bring in, which makes $r + u$. Here 10 coordinates and 2 unknowns are tied by 5 equations, so $r = 3$. Linearising gives two matrices of derivatives: $\\mathbf{A}$ by the observations, and $\\mathbf{B}$ by the unknowns.",
    "Po eno enačbo potrebujemo za vsako nadštevilno opazovanje in za vsako uvedeno neznanko, skupaj torej $r + u$. Tu 5 enačb povezuje 10 koordinat in 2 neznanki, zato je $r = 3$. Z linearizacijo dobimo dve matriki odvodov: $\\mathbf{A}$ po opazovanjih in $\\mathbf{B}$ po neznankah.",
  ],
  trick: ["Back to what we know", "Nazaj k znanemu"],
  equivalent: [
    "Treat all the observations in one equation as a single, equivalent observation, with the residual $\\mathbf{v}_e = \\mathbf{A}\\mathbf{v}$. The law of propagation gives its cofactors, and so its weights:",
    "Vsa opazovanja v eni enačbi obravnavajmo kot eno samo, ekvivalentno opazovanje s popravkom $\\mathbf{v}_e = \\mathbf{A}\\mathbf{v}$. Zakon o prenosu varianc in kovarianc da njegove kofaktorje, z njimi pa uteži:",
  ],
  parametric: [
    "What is left, $\\mathbf{v}_e + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$, is a parametric adjustment:",
    "Kar ostane, $\\mathbf{v}_e + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$, je posredna izravnava:",
  ],
  condition: [
    "With the unknowns found, $\\mathbf{A}\\mathbf{v} = \\mathbf{f} - \\mathbf{B}\\boldsymbol{\\Delta}$ is a condition adjustment. It hands each equation’s remainder back to the real observations, most to the least precise:",
    "Ko neznanke poznamo, je $\\mathbf{A}\\mathbf{v} = \\mathbf{f} - \\mathbf{B}\\boldsymbol{\\Delta}$ pogojna izravnava. Z njo ostanek vsake enačbe razdelimo med dejanska opazovanja; največ ga dobijo najmanj natančna:",
  ],
  family: ["One family", "Ena družina"],
  special: [
    "The two earlier methods are special cases. With one observation in each equation, $\\mathbf{A}$ is the identity and the model is parametric. With no unknowns, $\\mathbf{B}$ disappears and conditions are left. All three minimise the same sum, so choose the one whose equations are the easiest to write.",
    "Prejšnji izravnavi sta posebna primera. Če je v vsaki enačbi eno opazovanje, je $\\mathbf{A}$ enotska matrika in izravnava je posredna. Če neznank ni, $\\mathbf{B}$ izgine in ostanejo pogoji. Vse tri iščejo minimum iste vsote, zato izberemo tisto, pri kateri enačbe najlažje zapišemo.",
  ],
  iterate: [
    "Here $\\mathbf{A}$ depends on the unknowns and $\\mathbf{B}$ on the observations. A further iteration must therefore start from the adjusted values of both.",
    "Tu je $\\mathbf{A}$ odvisna od neznank, $\\mathbf{B}$ pa od opazovanj. Naslednjo iteracijo moramo zato začeti z izravnanimi vrednostmi obojih.",
  ],
  askEqual: [
    "Both coordinates are equally precise. Which way does a point go to the line?",
    "Obe koordinati sta enako natančni. Po kateri poti se točka približa premici?",
  ],
  alongX: ["Along $x$", "Vzdolž $x$"],
  alongY: ["Along $y$", "Vzdolž $y$"],
  square: ["Square to the line", "Pravokotno nanjo"],
  whyEqual: [
    "A step costs the same in every direction, so the shortest way is the cheapest.",
    "Enako dolg premik v vseh smereh enako poveča vsoto kvadratov, zato je najkrajša pot tudi najboljša.",
  ],
  askRegression: [
    "Now $y$ becomes almost errorless. Which way do the points go?",
    "Zdaj naj bo $y$ skoraj brez pogreškov. Po kateri poti gredo točke?",
  ],
  whyRegression: [
    "Changing $y$ has become too costly, so $x$ takes the whole residual. This is ordinary regression, with the slope {slope}.",
    "Vsaka sprememba $y$ bi zdaj preveč povečala vsoto kvadratov, zato ves popravek prevzame $x$. To je navadna regresija s smernim koeficientom {slope}.",
  ],
  askSwap: [
    "Swap the roles, so that $x$ is almost errorless and $y$ is poor. Does the same line come out?",
    "Zamenjajmo vlogi, da bo $x$ skoraj brez pogreškov, $y$ pa slab. Ali dobimo isto premico?",
  ],
  sameLine: ["The same line", "Isto premico"],
  otherLine: ["Another line", "Drugo premico"],
  whySwap: [
    "The slope goes from {before} to {after}, for the same five points. The stochastic model is part of the answer.",
    "Smerni koeficient se pri istih petih točkah spremeni od {before} na {after}. Stohastični model je del rezultata.",
  ],
  middle: ["$x_3$, of the middle point", "$x_3$ srednje točke"],
} satisfies Texts;
