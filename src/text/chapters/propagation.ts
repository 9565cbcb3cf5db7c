import type { Texts } from "../message";

export const ON_PROPAGATION = {
  lede: [
    "We seldom measure what we want. We measure lengths and angles, and compute coordinates or an area from them. The errors of the measurements go through the same formulas, and this chapter finds how large they come out.",
    "Le redko merimo to, kar nas zanima. Merimo dolžine in kote, iz njih pa računamo koordinate ali površino. Po istih formulah se prenašajo tudi pogreški meritev; v tem poglavju ugotovimo, kolikšni so na koncu.",
  ],
  caption: [
    "The area $y$ of a square against its side $x$. The tangent carries the spread of $x$ over to $y$; the dashed bell is what the true curve would give.",
    "Površina kvadrata $y$ v odvisnosti od stranice $x$. Tangenta prenese razpršenost $x$ na $y$; črtkano je narisana porazdelitev, ki bi jo dala prava krivulja.",
  ],
  side: ["The side $x$", "Stranica $x$"],
  spread: ["Its deviation $\\sigma_x$", "Njen odklon $\\sigma_x$"],
  one: ["One observation", "Eno opazovanje"],
  tangent: [
    "Errors are small, and over a small stretch any smooth curve is as good as its tangent. So an error $\\Delta x$ in the observation becomes an error in the result that is larger or smaller by the slope:",
    "Pogreški so majhni, na kratkem odseku pa se vsaka gladka krivulja skoraj ujema s svojo tangento. Pogrešek rezultata je zato kar pogrešek opazovanja $\\Delta x$, pomnožen z naklonom:",
  ],
  unknownError: [
    "If we knew the true error, this would be the end: that is the propagation of true errors. Usually we know only its typical size. The variance is the mean of the squared error, so square both sides and take the mean, written $E$:",
    "Če bi pravi pogrešek poznali, bi bili že na cilju: to je prenos pravih pogreškov. Navadno poznamo le njegovo običajno velikost. Varianca je srednja vrednost kvadrata pogreška, zato obe strani kvadriramo in vzamemo srednjo vrednost, ki jo označimo z $E$:",
  ],
  live: [
    "In the figure $y = x^2$, so the slope is $2x$ = {slope}. It turns $\\sigma_x$ = {spread} into $\\sigma_y$ = {result}.",
    "Na sliki je $y = x^2$, zato je naklon $2x$ = {slope}. Iz $\\sigma_x$ = {spread} nastane $\\sigma_y$ = {result}.",
  ],
  two: ["Several observations", "Več opazovanj"],
  sum: [
    "With two observations, each error has its own slope, the partial derivative, and the effects add. Squaring the sum brings a mixed term, whose mean is the covariance:",
    "Pri dveh opazovanjih ima vsak pogrešek svoj naklon, parcialni odvod, učinka pa se seštejeta. Pri kvadriranju vsote nastane mešani člen, katerega srednja vrednost je kovarianca:",
  ],
  pythagoras: [
    "For independent observations the last term is zero. Then variances add, and deviations do not: effects of 3 mm and 4 mm make 5 mm, not 7, because the two errors cancel as often as they pile up. The largest effect soon drowns the others.",
    "Pri neodvisnih opazovanjih je zadnji člen nič. Tedaj se seštevajo variance, odkloni pa ne: učinka 3 mm in 4 mm dasta 5 mm in ne 7, saj se pogreška enako pogosto odštejeta kot seštejeta. Največji učinek zato hitro prevlada nad drugimi.",
  ],
  law: ["The law in matrices", "Zakon v matrični obliki"],
  jacobian: [
    "For $m$ results of $n$ observations, the slopes make the Jacobian $\\mathbf{J}$, with a row for each result and a column for each observation. The same squaring and averaging then gives all variances and covariances at once:",
    "Pri $m$ rezultatih iz $n$ opazovanj nakloni tvorijo Jakobijevo matriko $\\mathbf{J}$, ki ima vrstico za vsak rezultat in stolpec za vsako opazovanje. Z enakim kvadriranjem in povprečenjem dobimo vse variance in kovariance hkrati:",
  ],
  correlated: [
    "The roots of the diagonal are the results’ standard deviations. The other entries are rarely zero, even for independent observations: two results computed from one measurement share its error.",
    "Koreni diagonalnih elementov so standardni odkloni rezultatov. Drugi elementi so le redko nič, tudi pri neodvisnih opazovanjih: rezultata, izračunana iz iste meritve, si delita njen pogrešek.",
  ],
  traps: [
    "Two things spoil most computations. Derivatives by an angle hold for radians, so its $\\sigma$ must be in radians too. And each result must be written with the original observations, or the errors hidden in an intermediate value are lost.",
    "Pri računu se največkrat zalomi na dveh mestih. Odvodi po kotu veljajo za radiane, zato mora biti v radianih tudi njegov $\\sigma$. Vsak rezultat pa moramo izraziti s prvotnimi opazovanji, sicer izgubimo pogreške, skrite v vmesnih vrednostih.",
  ],
  askSide: [
    "The side grows from 4 m to 8 m, and is measured just as precisely. What happens to $\\sigma_y$?",
    "Stranica zraste s 4 m na 8 m, merimo pa jo enako natančno. Kaj se zgodi s $\\sigma_y$?",
  ],
  stays: ["It stays", "Ostane enak"],
  doubles: ["It doubles", "Podvoji se"],
  quadruples: ["It grows fourfold", "Početveri se"],
  whySide: [
    "The area grows fourfold, but the slope only doubles, and $\\sigma_y$ follows the slope: from {before} to {after}.",
    "Površina se početveri, naklon pa le podvoji; $\\sigma_y$ sledi naklonu: od {before} zraste na {after}.",
  ],
  askSpread: [
    "$\\sigma_x$ doubles, from 0.5 m to 1 m. What happens to the variance $\\sigma_y^2$?",
    "$\\sigma_x$ se podvoji, z 0,5 m na 1 m. Kaj se zgodi z varianco $\\sigma_y^2$?",
  ],
  whySpread: [
    "The tangent is straight, so the band of $y$ doubles in width, from {before} to {after}. The variance is its square.",
    "Tangenta je premica, zato se širina pasu $y$ podvoji, od {before} na {after}. Varianca je kvadrat tega.",
  ],
  askLimit: [
    "Where does the tangent describe the spread of $y$ worst?",
    "Kje tangenta najslabše opiše razpršenost $y$?",
  ],
  smallSide: ["Small $x$, large $\\sigma_x$", "Majhen $x$, velik $\\sigma_x$"],
  largeSide: ["Large $x$, small $\\sigma_x$", "Velik $x$, majhen $\\sigma_x$"],
  whyLimit: [
    "Across so wide a band the curve bends away from its tangent, and the dashed bell turns lopsided. In surveying, $\\sigma$ is thousands of times smaller than the value, and the law can be trusted.",
    "V tako širokem pasu se krivulja odmakne od tangente in črtkana porazdelitev postane nesimetrična. V geodeziji je $\\sigma$ več tisočkrat manjši od vrednosti, zato zakonu lahko zaupamo.",
  ],
} satisfies Texts;
