import type { Texts } from "../message";

export const ON_ELLIPSES = {
  lede: [
    "$\\sigma_y$ and $\\sigma_x$ say how uncertain a point is towards the east and the north. But those directions belong to the grid, not to the survey, and the point may be weakest in quite another. The error ellipse shows all directions at once.",
    "$\\sigma_y$ in $\\sigma_x$ povesta, kako negotova je točka proti vzhodu in severu. A ti smeri pripadata koordinatnemu sistemu in ne izmeri, točka pa je lahko najšibkejša v čisto drugi. Elipsa pogreškov pokaže vse smeri hkrati.",
  ],
  caption: [
    "Where repeated surveys might put one point, and its standard ellipse. The dashed box reaches one $\\sigma$ each way.",
    "Možni položaji iste točke pri ponovljenih izmerah in njena standardna elipsa. Črtkani pravokotnik sega en $\\sigma$ v vsako smer.",
  ],
  east: ["$\\sigma_y$, to the east", "$\\sigma_y$, proti vzhodu"],
  north: ["$\\sigma_x$, to the north", "$\\sigma_x$, proti severu"],
  correlation: ["The correlation $\\rho$", "Korelacija $\\rho$"],
  direction: ["The variance in any direction", "Varianca v poljubni smeri"],
  project: [
    "Take a direction at the angle $\\theta$ from the $y$ axis towards $x$. The point’s error along it is $\\Delta y \\cos\\theta + \\Delta x \\sin\\theta$, and the law of propagation gives its variance:",
    "Izberimo smer pod kotom $\\theta$ od osi $y$ proti osi $x$. Pogrešek točke v tej smeri je $\\Delta y \\cos\\theta + \\Delta x \\sin\\theta$, njegovo varianco pa da zakon o prenosu varianc in kovarianc:",
  ],
  covariance: [
    "The last term is why two deviations are not enough. With a positive covariance, an error to the east tends to come with one to the north, and the cloud of possible positions leans that way.",
    "Zaradi zadnjega člena dva odklona ne zadoščata. Pri pozitivni kovarianci pogrešek proti vzhodu navadno spremlja pogrešek proti severu in oblak možnih položajev se nagne v to smer.",
  ],
  axes: ["The worst direction and the best", "Najslabša in najboljša smer"],
  extreme: ["Set the derivative by $\\theta$ to zero:", "Odvod po $\\theta$ izenačimo z nič:"],
  quadrant: [
    "This has two solutions, at right angles. To get the worst direction, find the quadrant of $2\\theta$ from the signs of the numerator and the denominator, as for a bearing. The variances in the two directions are the eigenvalues of the covariance matrix, and their roots are the semi-axes:",
    "Enačba ima dve med seboj pravokotni rešitvi. Najslabšo smer dobimo, če kvadrant kota $2\\theta$ določimo iz predznakov števca in imenovalca, tako kot pri smernem kotu. Varianci v obeh smereh sta lastni vrednosti kovariančne matrike, njuna korena pa polosi:",
  ],
  check: [
    "The sum $a^2 + b^2 = \\sigma_y^2 + \\sigma_x^2$ is a good check. Turning the grid changes $\\sigma_y$, $\\sigma_x$ and $\\rho$, but not the ellipse on the ground. The bearing of its major axis is $90^\\circ - \\theta$.",
    "Dobra kontrola je vsota $a^2 + b^2 = \\sigma_y^2 + \\sigma_x^2$. Če koordinatni sistem zasukamo, se spremenijo $\\sigma_y$, $\\sigma_x$ in $\\rho$, elipsa na terenu pa ne. Smerni kot njene velike polosi je $90^\\circ - \\theta$.",
  ],
  sure: ["How sure is it?", "Kolikšna je verjetnost?"],
  chance: [
    "One deviation each way holds 68 % of the errors along a line, but a point can miss in two directions at once. The standard ellipse holds only 39 %. For 95 %, multiply both axes by 2.45, or by more if the variance was only estimated from a few residuals.",
    "Na premici en odklon v vsako smer zajame 68 % pogreškov, točka pa lahko odstopa v dveh smereh hkrati. Standardna elipsa jih zajame le 39 %. Za 95 % obe polosi pomnožimo z 2,45; če smo varianco le ocenili iz nekaj popravkov, je faktor še večji.",
  ],
  use: [
    "A long, thin ellipse is advice: the next observation should hold the point in the direction of its major axis.",
    "Dolga in ozka elipsa nam pove, kaj storiti: naslednje opazovanje naj točko utrdi v smeri velike polosi.",
  ],
  askCircle: [
    "Both deviations are 2 cm. The correlation goes from 0 to 0.8. What shape results?",
    "Oba odklona sta 2 cm. Korelacija zraste z 0 na 0,8. Kakšno obliko dobimo?",
  ],
  circle: ["Still a circle", "Še vedno krožnico"],
  leaning: ["A leaning ellipse", "Nagnjeno elipso"],
  whyCircle: [
    "It leans at 45°, with $a$ = {major} and $b$ = {minor}. In its worst direction the point is worse than either $\\sigma$ suggests.",
    "Nagnjena je za 45°, polosi pa sta $a$ = {major} in $b$ = {minor}. V najslabši smeri je točka slabša, kot kaže kateri koli $\\sigma$.",
  ],
  askSign: [
    "The correlation changes its sign, from 0.6 to −0.6. What changes?",
    "Korelacija spremeni predznak, z 0,6 na −0,6. Kaj se spremeni?",
  ],
  lengths: ["The axes’ lengths", "Dolžini polosi"],
  tilt: ["Only the tilt", "Le nagib"],
  whySign: [
    "The eigenvalues hold only the square of the covariance. The ellipse is mirrored, from $\\theta$ = {before} to {after}.",
    "V lastnih vrednostih nastopa le kvadrat kovariance. Elipsa se prezrcali: kot se spremeni od $\\theta$ = {before} na {after}.",
  ],
  askBox: [
    "As $\\rho$ nears 1, does the ellipse leave the dashed box?",
    "Ali elipsa seže iz črtkanega pravokotnika, ko se $\\rho$ bliža 1?",
  ],
  leaves: ["It does", "Da"],
  inside: ["Never", "Nikoli"],
  whyBox: [
    "It touches all four sides for any $\\rho$, because its shadows on the axes are $\\sigma_y$ and $\\sigma_x$. It only narrows towards the diagonal.",
    "Pri vsakem $\\rho$ se dotika vseh štirih stranic, saj sta njeni projekciji na osi prav $\\sigma_y$ in $\\sigma_x$. Elipsa se le oži proti diagonali.",
  ],
} satisfies Texts;
