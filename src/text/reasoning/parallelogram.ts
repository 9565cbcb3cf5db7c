import type { Texts } from "../message";

export const PARCEL = {
  counts: [
    "The diagonal cuts the parcel into two equal triangles, and three parts fix a triangle, such as two sides and the angle between them. So $n_0 = 3$, and the fourth measurement is a check: $a$, $b$ and $\\alpha$ call for a diagonal of {computed}, and the tape gave {measured}.",
    "Diagonala razdeli parcelo na skladna trikotnika, trikotnik pa določajo trije elementi, na primer dve stranici in kot med njima. Zato je $n_0 = 3$, četrta meritev pa je kontrola: iz $a$, $b$ in $\\alpha$ sledi diagonala {computed}, izmerili pa smo {measured}.",
  ],
  reference: [
    "Taking $\\sigma_0^2 = \\sigma_c^2$ gives $c$, and every length as precise, the weight 1, which keeps the arithmetic short. The angle’s weight, {weight}, cannot be compared with that directly, because it counts radians and not metres. On the ground, an error of $\\sigma_\\alpha$ moves the far end of $b$ by {shift}.",
    "Z izbiro $\\sigma_0^2 = \\sigma_c^2$ dobijo $c$ in vse enako natančne dolžine utež 1, kar skrajša račun. Uteži kota, {weight}, s to utežjo ne moremo neposredno primerjati, saj se nanaša na radiane in ne na metre. Na terenu pogrešek velikosti $\\sigma_\\alpha$ premakne konec stranice $b$ za {shift}.",
  ],
  unknowns: [
    "The unknowns describe the parcel itself: $x$ and $y$ are its two sides (not coordinates), and $A$ is the angle between them. They fix the figure, and every observation and the area are easy to write with them. They get letters of their own because $a$ is what the tape read, while $x$ is the length that all the measurements together will give.",
    "Neznanke opisujejo parcelo samo: $x$ in $y$ sta njeni stranici (ne koordinati), $A$ pa je kot med njima. Lik enolično določajo, z njimi pa zlahka izrazimo vsako opazovanje in površino. Svoje oznake dobijo zato, ker je $a$ odčitek na traku, $x$ pa dolžina, ki jo bodo dale vse meritve skupaj.",
  ],
  unknownsFigure: [
    "The unknowns. The dashed diagonal is not one of them: it follows from the other three.",
    "Neznanke. Črtkane diagonale ni med njimi, saj sledi iz drugih treh.",
  ],
  equations: [
    "Each observation gets one equation, which says what it would read if the parcel were exactly $x$, $y$, $A$. A hat marks the adjusted value: the measurement plus its residual. The sides and the angle measure an unknown directly, which gives $F_1$, $F_2$ and $F_4$. The diagonal lies opposite $A$ in the triangle with the sides $x$ and $y$, so $F_3$ is the cosine rule.",
    "Vsako opazovanje dobi svojo enačbo popravkov, ki pove, koliko bi znašalo, če bi parcelo natanko opisovali $x$, $y$ in $A$. Strešica označuje izravnano vrednost, torej meritev s prištetim popravkom. Stranici in kot so neposredne meritve neznank, od tod $F_1$, $F_2$ in $F_4$. Diagonala leži v trikotniku s stranicama $x$ in $y$ nasproti kota $A$, zato je $F_3$ kosinusni izrek.",
  ],
  approximations: [
    "The root and the cosine make $F_3$ nonlinear, so it will be replaced by its tangent, which is good only near the point where it is taken. Each unknown was measured directly, and those measurements are as near a point as we know.",
    "Zaradi korena in kosinusa je $F_3$ nelinearna, zato jo bomo nadomestili s tangento, ta pa je dobra le blizu dotikališča. Vsako neznanko smo izmerili neposredno in boljših približkov od teh meritev nimamo.",
  ],
  slopes: [
    "The third row is the geometry: one centimetre more on $x$ changes the diagonal by {byX}, one more on $y$ by {byY}, and opening $A$ by $\\sigma_\\alpha$ changes it by {byAngle}. The signs in $\\mathbf{B}$ are the reverse, since each $F$ subtracts what the unknowns give.",
    "Geometrija je v tretji vrstici: centimeter več pri $x$ spremeni diagonalo za {byX}, centimeter več pri $y$ za {byY}, za $\\sigma_\\alpha$ večji kot $A$ pa za {byAngle}. Predznaki v $\\mathbf{B}$ so nasprotni, ker v vsaki enačbi $F$ izraz z neznankami odštejemo.",
  ],
  misclosure: [
    "Three entries are zero, because the approximate values are those very measurements. The whole disagreement, {gap}, sits in the diagonal’s equation, and the next steps share it among all four observations.",
    "Trije elementi so enaki nič, ker so približne vrednosti prav te meritve. Vse neskladje, {gap}, je zbrano v enačbi diagonale; v naslednjih korakih ga razdelimo med vsa štiri opazovanja.",
  ],
  residuals: [
    "To compare lengths with an angle, count each residual in its observation’s own $\\sigma$. The most, {ratio}, falls to {most}. An observation gives way as far as its own error could explain the disagreement: one $\\sigma$ of {most} is worth {mostEffect} of the diagonal, one $\\sigma$ of {least} only {leastEffect}.",
    "Dolžine in kot lahko primerjamo, če vsak popravek izrazimo s standardnim odklonom njegovega opazovanja. Največ, {ratio}, dobi {most}. Opazovanje popusti tem bolj, čim več neskladja lahko pojasni njegov pogrešek: en $\\sigma$ opazovanja {most} pomeni na diagonali {mostEffect}, en $\\sigma$ opazovanja {least} pa le {leastEffect}.",
  ],
  check: [
    "A check: the cosine rule with $\\hat{a}$, $\\hat{b}$ and $\\hat{\\alpha}$ now misses $\\hat{c}$ by {now}, where the measurements missed $c$ by {gap}.",
    "Kontrola: kosinusni izrek z $\\hat{a}$, $\\hat{b}$ in $\\hat{\\alpha}$ zdaj od $\\hat{c}$ odstopa za {now}, z merjenimi vrednostmi pa je od $c$ odstopal za {gap}.",
  ],
  enough: [
    "That is less than a tenth of what the measurements themselves are good to, so there is no need to go on.",
    "To je manj kot desetina standardnih odklonov meritev, zato dodatna iteracija ni potrebna.",
  ],
  area: [
    "A parallelogram’s area is its base times its height, and the height above the side $x$ is $y \\sin A$.",
    "Površina paralelograma je produkt osnovnice in višine, višina na stranico $x$ pa je $y \\sin A$.",
  ],
  condition: [
    "The three sides and the angle belong to one triangle, with $c$ opposite $\\alpha$, so the adjusted values must obey the cosine rule. It is the only condition, as there is only one measurement to spare. Left squared, it is easier to differentiate, and its misclosure is in square metres.",
    "Tri stranice in kot pripadajo istemu trikotniku, v katerem leži $c$ nasproti $\\alpha$, zato mora za izravnane vrednosti veljati kosinusni izrek. To je edini pogoj, saj je nadštevilna le ena meritev. Brez korenjenja ga lažje odvajamo, odstopanje pa je v kvadratnih metrih.",
  ],
  areaByCondition: [
    "There are no unknowns, so the area comes from the adjusted observations: the base $\\hat{a}$ times the height $\\hat{b} \\sin\\hat{\\alpha}$.",
    "Neznank ni, zato površino izračunamo iz izravnanih opazovanj: osnovnico $\\hat{a}$ pomnožimo z višino $\\hat{b} \\sin\\hat{\\alpha}$.",
  ],
  result: [
    "The parcel measures {area}, where ± gives the standard deviation.",
    "Parcela meri {area}, kjer za znakom ± stoji standardni odklon.",
  ],
  choice: [
    "Unadjusted, the answer would depend on which three measurements one trusted: $a$, $b$ and $\\alpha$ give {byAngle}, the three lengths {bySides}.",
    "Brez izravnave bi bil rezultat odvisen od tega, katerim trem meritvam zaupamo: $a$, $b$ in $\\alpha$ dajo {byAngle}, tri dolžine pa {bySides}.",
  ],
  moral: [
    "The adjusted values all describe one figure, so any three of them give the same area, and no measurement is wasted.",
    "Izravnane vrednosti opisujejo en sam lik, zato dajo katere koli tri isto površino in nobena meritev ni zavržena.",
  ],
  ideaUnknowns: [
    "parts that fix the triangle which is half of the parcel",
    "elementi, ki določajo trikotnik, polovico parcele",
  ],
  ideaSide: ["a side of the parcel, measured directly", "neposredno merjena stranica parcele"],
  ideaAngle: ["the parcel’s angle, measured directly", "neposredno merjeni kot parcele"],
  ideaCosine: ["the cosine rule in the triangle $a$, $b$, $c$", "kosinusni izrek v trikotniku $a$, $b$, $c$"],
  ideaArea: ["the area of a parallelogram, from its base and height", "površina paralelograma iz osnovnice in višine"],
  system: [
    "The tangents make the linear system $\\mathbf{v} + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$. In it $\\mathbf{v}$ holds the residuals, and $\\boldsymbol{\\Delta}$ the corrections $\\delta x$, $\\delta y$, $\\delta A$ to the approximate values. $\\mathbf{B}$ has a row for each equation and a column for each unknown, and holds the derivatives, taken at the approximate values.",
    "Tangente dajo linearni sistem $\\mathbf{v} + \\mathbf{B}\\boldsymbol{\\Delta} = \\mathbf{f}$. V $\\mathbf{v}$ so popravki opazovanj, v $\\boldsymbol{\\Delta}$ pa popravki približnih vrednosti neznank $\\delta x$, $\\delta y$, $\\delta A$. Matrika $\\mathbf{B}$ ima vrstico za vsako enačbo in stolpec za vsako neznanko, v njej pa so parcialni odvodi, izračunani s približnimi vrednostmi.",
  ],
  normal: [
    "Four equations cannot fix four residuals and three corrections, so one more demand is needed: the least $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$, the sum of the squared residuals, each times its weight. Setting its derivatives to zero gives $\\mathbf{N}\\boldsymbol{\\Delta} = \\mathbf{t}$, with one equation for each unknown.",
    "Štiri enačbe ne morejo določiti štirih popravkov opazovanj in treh popravkov neznank, zato dodamo zahtevo: vsota kvadratov popravkov, pomnoženih z utežmi, $\\mathbf{v}^T\\mathbf{P}\\mathbf{v}$, naj bo najmanjša. Ko njene odvode izenačimo z nič, dobimo sistem $\\mathbf{N}\\boldsymbol{\\Delta} = \\mathbf{t}$ z eno enačbo za vsako neznanko.",
  ],
  sameNumbers: [
    "Three of these we have met already: $v_a = \\delta x$, $v_b = \\delta y$ and $v_\\alpha = \\delta A$, because those unknowns started from those measurements.",
    "Tri od njih že poznamo: $v_a = \\delta x$, $v_b = \\delta y$ in $v_\\alpha = \\delta A$, saj smo te meritve vzeli za približne vrednosti neznank.",
  ],
} satisfies Texts;
