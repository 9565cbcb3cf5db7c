import type { Texts } from "../message";

export const BOUNDARY_STONE = {
  unknowns: [
    "One number, the distance along the boundary, would place the stone. But its coordinates are what is wanted, and they keep the equations simple, so we take both and pay for the extra unknown with one constraint.",
    "Lego mejnika bi določilo že eno število, razdalja vzdolž meje. Ker pa iščemo koordinati in so z njima enačbe preproste, vzamemo obe, zaradi odvečne neznanke pa dodamo eno vez.",
  ],
  equations: [
    "Each adjusted distance must be the one that Pythagoras gives from the coordinates. These equations know nothing of the boundary.",
    "Vsaka izravnana dolžina mora biti enaka tisti, ki jo iz koordinat da Pitagorov izrek. Meja v teh enačbah ne nastopa.",
  ],
  constraint: [
    "Here it says that from $A$ the stone lies in the same direction as $B$. That is no measurement, so it gets no weight either.",
    "Tu vez pove, da mejnik, gledano iz $A$, leži v isti smeri kot $B$. To ni meritev, zato tudi uteži nima.",
  ],
  offLine: [
    "The approximate position misses the line by {gap}, measured along $x$. The corrections must make up for exactly that, whatever the distances say.",
    "Približna lega odstopa od daljice za {gap}, merjeno v smeri $x$. Popravka morata nadomestiti natanko toliko, ne glede na izmerjene dolžine.",
  ],
  alongOnly: [
    "The stone can only slide along the boundary, so an error in one coordinate fixes that in the other: their correlation is complete, and $\\mathbf{Q}_{\\Delta\\Delta}$ is singular. Along the line its standard deviation is {along}, and across it zero.",
    "Mejnik lahko drsi le vzdolž meje, zato pogrešek ene koordinate določa tudi pogrešek druge: korelacija med njima je popolna, matrika $\\mathbf{Q}_{\\Delta\\Delta}$ pa singularna. Vzdolž daljice je standardni odklon {along}, prečno nanjo pa nič.",
  ],
  unknownsIdea: ["the stone’s two coordinates", "koordinati mejnika"],
  distanceIdea: [
    "the distance between two points, from their coordinates",
    "razdalja med točkama, izražena s koordinatami",
  ],
  lineIdea: ["the equation of the line through A and B", "enačba premice skozi A in B"],
} satisfies Texts;
