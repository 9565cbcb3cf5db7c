import type { Texts } from "../message";

export const ON_FITS = {
  lede: [
    "A fit finds the curve that best follows a table of measurements. A transformation finds the formulas that convert coordinates from one system to another. Both are parametric adjustments in which we write equations of the same form for every measured point.",
    "S prileganjem poiščemo krivuljo, ki se najbolje ujema s tabelo meritev. S transformacijo poiščemo formule, ki točke preračunajo iz enega koordinatnega sistema v drugega. Oboje je posredna izravnava, pri kateri za vsako izmerjeno točko zapišemo enačbe enake oblike.",
  ],
  caption: [
    "Five measured heights ($\\sigma = 0.5\\,\\mathrm{m}$), the fitted line and the predicted point $P$. At each $x$, the confidence band around the line contains the true height with a probability of 95 %.",
    "Pet višin s $\\sigma = 0{,}5\\,\\mathrm{m}$, izravnana premica in napovedana točka $P$. Pas zaupanja okoli premice pri vsakem $x$ vsebuje pravo višino z verjetnostjo 95 %.",
  ],
  last: ["$h_5$, the last height", "$h_5$, zadnja višina"],
  place: ["$x_P$, where we predict", "$x_P$, mesto napovedi"],
  origin: ["$x_0$, the origin of $x$", "$x_0$, izhodišče za $x$"],

  equation: [
    "Fit a straight line to the five equally precise heights in the figure. Write the observation equation once, for the height $h_i$ measured at $x_i$. There are two unknowns: the height $a$ at a chosen origin $x_0$, and the slope $b$.",
    "Petim enako natančnim višinam na sliki priredimo premico. Enačbo popravkov zapišemo enkrat, za višino $h_i$, izmerjeno pri $x_i$. Neznanki sta višina $a$ v izbranem izhodišču $x_0$ in naklon $b$.",
  ],
  matrices: [
    "Each measured height gives one row of $\\mathbf{B}$ and one entry of $\\mathbf{f}$. The equation is linear in $a$ and $b$, so take zero for their approximate values.",
    "Vsaka izmerjena višina da eno vrstico v $\\mathbf{B}$ in $\\mathbf{f}$. Enačba je linearna, zato sta približni vrednosti neznank $a$ in $b$ lahko enaki 0.",
  ],
  solve: ["Form and solve the normal equations.", "Sestavimo in rešimo normalne enačbe."],
  predict: [
    "The height of the point $P$ was not measured. To predict this height, put $x_P$ into the equation of the line: {height}.",
    "V enačbo premice vstavimo koordinato $x_P$ in tako napovemo višino, ki je nismo izmerili: {height}.",
  ],

  transformation: ["The similarity transformation", "Podobnostna transformacija"],
  commonPoints: [
    "Points whose coordinates are known in both systems are called common points. Take $y$ and $x$ in the original system as exact, and $Y$ and $X$ in the target system as the observations. The four unknowns are the shifts $t_y$ and $t_x$, and the coefficients $a$ and $b$. Each point gives two equations, so two points determine the unknowns, and a third point gives a check.",
    "Vezne točke imajo koordinate v obeh sistemih. Koordinati $y$ in $x$ v izvornem sistemu vzamemo kot točni, $Y$ in $X$ v ciljnem pa kot opazovanji. Neznanke so štiri: premika $t_y$ in $t_x$ ter koeficienta $a$ in $b$. Za vsako vezno točko zapišemo dve enačbi, zato zadoščata že dve točki, tretja pa omogoča kontrolo.",
  ],
  scale: [
    "The scale $m$ and the rotation $\\alpha$ follow from $a$ and $b$.",
    "Merilo $m$ in zasuk $\\alpha$ izračunamo iz $a$ in $b$.",
  ],

  centroid: ["Why reduce to the centroid", "Zakaj koordinate reduciramo na težišče"],
  diagonal: [
    "To reduce an exact coordinate to the centroid, subtract the mean of that coordinate over the measured points. The reduced coordinates add up to zero. With equal weights, $\\mathbf{N}$ therefore becomes diagonal, both for a line and for a similarity transformation. Each normal equation then contains only one unknown. For the line:",
    "Koordinate reduciramo tako, da od vsake točne koordinate odštejemo koordinato težišča. Vsota reduciranih koordinat je nič. Če so uteži enake, je zato matrika $\\mathbf{N}$ pri premici in podobnostni transformaciji diagonalna. V vsaki normalni enačbi je tedaj le ena neznanka. Če koordinato težišča označimo z $\\bar{x}$, za premico velja:",
  ],
  digits: [
    "The reduction also keeps the numbers small. With coordinates near 500 000 m, $\\mathbf{N}$ has entries near $10^{12}$. To invert such a matrix, you must subtract almost equal numbers. A calculator then has too few digits to give the result to the millimetre.",
    "Z reduciranimi koordinatami so tudi števila v računu manjša. Pri nereduciranih koordinatah okoli 500 000 m ima $\\mathbf{N}$ elemente reda $10^{12}$. Pri invertiranju odštevamo skoraj enaka števila, kalkulator pa hrani premalo števk, da bi bil rezultat pravilen na milimeter.",
  ],

  askPlace: ["Where is the predicted height most precise?", "Kje je napovedana višina najbolj natančna?"],
  middle: ["In the middle of the data", "Na sredini podatkov"],
  atStart: ["At the first point", "Pri prvi točki"],
  everywhere: ["Equally everywhere", "Povsod enako"],
  whyPlace: [
    "At the centroid, an error in the slope does not affect the height. When $P$ moves there, its standard deviation falls from {before} to {after}.",
    "V težišču pogrešek naklona ne vpliva na višino. Ko točko $P$ premaknemo tja, se njen standardni odklon zmanjša z {before} na {after}.",
  ],
  askOrigin: [
    "Now move the origin of $x$ to the centroid, which is at 6 m. Does the line move?",
    "Zdaj $x$ merimo od težišča, ki je pri 6 m. Ali se premica premakne?",
  ],
  moves: ["Yes", "Da"],
  stays: ["No", "Ne"],
  whyOrigin: [
    "The line and the prediction stay the same. Only the unknown $a$ changes: it is now the mean height, and its correlation with $b$ becomes zero.",
    "Premica in napoved ostaneta enaki. Spremeni se le $a$, ki je zdaj srednja višina, njegova korelacija z $b$ pa postane nič.",
  ],
} satisfies Texts;
