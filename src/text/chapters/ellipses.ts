import type { Texts } from "../message";

export const ON_ELLIPSES = {
  lede: [
    "The standard deviations $\\sigma_y$ and $\\sigma_x$ give the precision of a point only in the east–west and north–south directions. The point may be less precise in some other direction. The error ellipse shows the directions in which the point is least and most precise.",
    "Standardna odklona $\\sigma_y$ in $\\sigma_x$ povesta natančnost točke le v smereh proti vzhodu in severu. Točka je lahko v kakšni drugi smeri določena slabše. Elipsa pogreškov pokaže, v kateri smeri je točka določena najslabše in v kateri najbolje.",
  ],
  caption: [
    "Each dot is a position that a repeated survey of the same point might give. The standard error ellipse fits into the dashed rectangle, whose sides are $2\\sigma_y$ and $2\\sigma_x$ long.",
    "Vsaka pika je položaj, ki bi ga lahko dobili pri ponovni izmeri iste točke. Standardna elipsa pogreškov je včrtana črtkanemu pravokotniku s stranicama $2\\sigma_y$ in $2\\sigma_x$.",
  ],
  east: ["$\\sigma_y$ (east)", "$\\sigma_y$ (vzhod)"],
  north: ["$\\sigma_x$ (north)", "$\\sigma_x$ (sever)"],
  correlation: ["Correlation $\\rho$", "Korelacija $\\rho$"],

  story: [
    "A point has the standard deviations $\\sigma_y$ = {east} and $\\sigma_x$ = {north}, and the correlation coefficient $\\rho$ = {correlation}. First compute its two variances and their covariance.",
    "Točka ima standardna odklona $\\sigma_y$ = {east} in $\\sigma_x$ = {north} ter korelacijski koeficient $\\rho$ = {correlation}. Najprej izračunamo obe varianci in kovarianco.",
  ],
  eigenvalues: [
    "Compute the eigenvalues $\\lambda_1$ and $\\lambda_2$ of the covariance matrix. They are the largest and the smallest variance that the point has in any direction.",
    "Izračunamo lastni vrednosti kovariančne matrike, $\\lambda_1$ in $\\lambda_2$. Varianca točke je odvisna od smeri: največja je enaka $\\lambda_1$, najmanjša pa $\\lambda_2$.",
  ],
  semiAxes: [
    "**Take their square roots** to get the major semi-axis $a$ and the minor semi-axis $b$.",
    "**Lastni vrednosti korenimo** in dobimo veliko polos $a$ in malo polos $b$.",
  ],
  direction: [
    "The major axis makes the angle $\\theta$ with the $y$ axis, measured towards the $x$ axis. Find $\\theta$ from $\\tan 2\\theta = 2\\sigma_{yx}/(\\sigma_y^2 - \\sigma_x^2)$. **Compute the numerator and the denominator separately**, because their signs give the quadrant of $2\\theta$. If the denominator is negative, add {halfTurn} to your calculator’s arctangent. (You would get the same axis if you subtracted {halfTurn} instead of adding it.)",
    "Kot $\\theta$ štejemo od osi $y$ do velike polosi, v smeri proti osi $x$. Dobimo ga iz enačbe $\\tan 2\\theta = 2\\sigma_{yx}/(\\sigma_y^2 - \\sigma_x^2)$. **Števec in imenovalec izračunamo posebej**, saj njuna predznaka določata kvadrant kota $2\\theta$. Če je imenovalec negativen, arkus tangensu s kalkulatorja prištejemo {halfTurn}. Namesto tega lahko {halfTurn} tudi odštejemo, saj dobimo isto elipso.",
  ],
  isCircle: [
    "The semi-axes are equal, so the ellipse is a circle. The point is equally precise in all directions, and there is no angle $\\theta$ to compute.",
    "Polosi sta enaki, zato je elipsa krožnica. Točka je v vseh smereh enako natančna in kota $\\theta$ ne računamo.",
  ],
  check: [
    "As a check, $a^2 + b^2$ must equal $\\sigma_y^2 + \\sigma_x^2$.",
    "Za kontrolo mora biti $a^2 + b^2$ enako $\\sigma_y^2 + \\sigma_x^2$.",
  ],

  project: [
    "Take any direction, at the angle $\\theta$ from the $y$ axis. The point’s error in this direction is $\\Delta y \\cos\\theta + \\Delta x \\sin\\theta$. The law of propagation gives the variance of this error:",
    "Izberemo poljubno smer pod kotom $\\theta$ od osi $y$. Pogreška koordinat označimo z $\\Delta y$ in $\\Delta x$. Pogrešek točke v izbrani smeri je $\\Delta y \\cos\\theta + \\Delta x \\sin\\theta$. Njegovo varianco dobimo z zakonom o prenosu varianc in kovarianc:",
  ],
  extreme: [
    "To find where this variance is largest and smallest, set its derivative with respect to $\\theta$ to zero:",
    "Smeri z največjo in najmanjšo varianco poiščemo tako, da odvod po $\\theta$ izenačimo z nič:",
  ],
  solutions: [
    "This equation has two solutions at right angles to each other: the directions of the two axes. Put these two angles into the formula for $\\sigma_\\theta^2$ to get the eigenvalues $\\lambda_1$ and $\\lambda_2$.",
    "Rešitvi enačbe sta dve med seboj pravokotni smeri, to sta smeri obeh polosi. Če kota teh smeri vstavimo v formulo za $\\sigma_\\theta^2$, dobimo lastni vrednosti $\\lambda_1$ in $\\lambda_2$.",
  ],
  meaning: ["What the ellipse tells you", "Kaj nam elipsa pove"],
  chance: [
    "The ellipse with the semi-axes $a$ and $b$ is called the standard ellipse. It contains the true point with a probability of only 39\u00a0%. For a probability of 95\u00a0%, multiply both semi-axes by 2.45. If the reference variance is estimated from the residuals, you need a larger factor.",
    "Elipsi s polosema $a$ in $b$ pravimo standardna elipsa. Prava lega točke je znotraj te elipse le z verjetnostjo 39\u00a0%. Za verjetnost 95\u00a0% obe polosi pomnožimo z 2,45. Če je referenčna varianca ocenjena iz popravkov, moramo polosi pomnožiti z večjim faktorjem.",
  ],
  use: [
    "A long, narrow ellipse means that the point is poorly determined along the major axis. To determine the point more precisely, you can measure a distance in that direction.",
    "Dolga in ozka elipsa pomeni, da je točka v smeri velike polosi slabo določena. Točko določimo natančneje, če na primer v tej smeri izmerimo še dolžino.",
  ],

  askCircle: [
    "Both standard deviations are 2 cm and $\\rho = 0$, so the ellipse is a circle. What is its shape if $\\rho$ grows to 0.8?",
    "Oba standardna odklona sta 2 cm in $\\rho = 0$, zato je elipsa krožnica. Kakšno obliko dobimo, če se $\\rho$ poveča na 0,8?",
  ],
  circle: ["Still a circle", "Še vedno krožnico"],
  leaning: ["A tilted ellipse", "Nagnjeno elipso"],
  whyCircle: [
    "The ellipse has $\\theta$ = {tilt}, $a$ = {major} and $b$ = {minor}. Along the major axis, the standard deviation is larger than both $\\sigma_y$ and $\\sigma_x$.",
    "Elipsa ima $\\theta$ = {tilt}, $a$ = {major} in $b$ = {minor}. V smeri velike polosi je standardni odklon večji od $\\sigma_y$ in od $\\sigma_x$.",
  ],
  askSign: [
    "The correlation changes from 0.6 to −0.6. What changes in the ellipse?",
    "Korelacija se spremeni z 0,6 na −0,6. Kaj se spremeni pri elipsi?",
  ],
  lengths: ["The lengths of the semi-axes", "Dolžini polosi"],
  tilt: ["Only its direction", "Le njena smer"],
  whySign: [
    "The covariance is squared in the formula for the eigenvalues, so its sign does not affect the semi-axes. The angle $\\theta$ changes from {before} to {after}.",
    "V formuli za lastni vrednosti je kovarianca kvadrirana, zato njen predznak ne vpliva na dolžini polosi. Kot $\\theta$ je namesto {before} zdaj {after}.",
  ],
  askBox: [
    "As $\\rho$ approaches 1, does the ellipse extend beyond the dashed rectangle?",
    "Ali elipsa seže čez črtkani pravokotnik, ko se $\\rho$ bliža 1?",
  ],
  leaves: ["Yes", "Da"],
  inside: ["No", "Ne"],
  whyBox: [
    "For every $\\rho$ the ellipse touches all four sides, because $\\sigma_y$ and $\\sigma_x$ do not change. The ellipse only becomes narrower and approaches the rectangle’s diagonal.",
    "Elipsa se pri vsakem $\\rho$ dotika vseh štirih stranic, saj se $\\sigma_y$ in $\\sigma_x$ ne spremenita. Postaja le vse ožja in se približuje diagonali pravokotnika.",
  ],
} satisfies Texts;
