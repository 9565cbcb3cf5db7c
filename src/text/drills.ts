// The drills' texts. They become an exercise's Markdown, so they take no parameters.
import type { Texts } from "./message";

export const DRILL_PARTS = {
  counts: [
    "Count the observations $n$, the necessary observations $n_0$ and the redundancy $r$.",
    "Določite število opazovanj $n$, število nujno potrebnih opazovanj $n_0$ in število nadštevilnih opazovanj $r$.",
  ],
  conditions: [
    "Write $r$ conditions, none of which follows from the others.",
    "Zapišite $r$ pogojnih enačb, od katerih nobena ne sledi iz drugih.",
  ],
  observationEquations: [
    "Choose $n_0$ unknowns, and write one observation equation for each observation.",
    "Izberite $n_0$ neznank in za vsako opazovanje zapišite enačbo popravkov.",
  ],
} satisfies Texts;

export const LEVELLING_DRILL = {
  title: ["Drill: a levelling network", "Urjenje: nivelmanska mreža"],
  statement: [
    "The sketch shows a levelling network. A triangle marks a benchmark of known height. Each height difference was measured in the direction of its arrow. Set up the equations; you do not need to solve them.",
    "Skica prikazuje nivelmansko mrežo. Trikotnik označuje reper z dano višino. Vsaka višinska razlika je merjena v smeri puščice. Nastavite enačbe; reševati jih ni treba.",
  ],
  figure: [
    "Benchmarks joined by levelling lines, each with an arrow",
    "Reperji, povezani z nivelmanskimi linijami s puščicami",
  ],
  countHint: [
    "Each benchmark of unknown height needs one height difference. A known benchmark needs none.",
    "Za vsak reper z neznano višino potrebujete eno višinsko razliko, za dani reper pa nobene.",
  ],
  conditionHint: [
    "Go round a loop, or from one known benchmark to another. Add a height difference when you go with its arrow, and subtract it when you go against it.",
    "Pojdite po zanki ali od enega danega reperja do drugega. Višinsko razliko prištejte, če greste v smeri puščice, sicer jo odštejte.",
  ],
  conditionIdea: [
    "Around a loop, the height differences add up to zero. From one known benchmark to another, they add up to the difference of the two known heights.",
    "Vsota višinskih razlik v zanki je nič. Na poti med dvema danima reperjema je vsota višinskih razlik enaka razliki danih višin.",
  ],
  equationHint: [
    "Take the unknown heights as the unknowns. Then look where each arrow starts and where it ends.",
    "Za neznanke vzemite neznane višine. Nato poglejte, kje se vsaka puščica začne in kje konča.",
  ],
  equationIdea: [
    "A height difference is the height at the end of its arrow minus the height at its start.",
    "Višinska razlika je višina na koncu puščice minus višina na njenem začetku.",
  ],
} satisfies Texts;

export const STATION_DRILL = {
  title: ["Drill: angles at a station", "Urjenje: koti na stojišču"],
  statement: [
    "The angles in the sketch were measured at the station $S$, all with the same precision. Set up the equations; you do not need to solve them.",
    "Koti na skici so bili z enako natančnostjo izmerjeni na stojišču $S$. Nastavite enačbe; reševati jih ni treba.",
  ],
  figure: [
    "The station S, its directions to the targets, and an arc for each measured angle",
    "Stojišče S, smeri proti točkam in lok za vsak izmerjeni kot",
  ],
  countHint: [
    "Keep one direction fixed. Each of the other directions needs one angle.",
    "Eno smer vzemite za začetno. Za vsako od drugih smeri potrebujete en kot.",
  ],
  conditionHint: [
    "Look for an angle that is made up of smaller ones, and for angles that go round the whole horizon.",
    "Poiščite kot, ki je sestavljen iz manjših, in kote, ki skupaj tvorijo polni krog.",
  ],
  conditionIdea: [
    "An angle equals the sum of its parts, and angles that go round the whole horizon add up to 360°.",
    "Sestavljeni kot je enak vsoti svojih delov. Vsota kotov, ki tvorijo polni krog, je 360°.",
  ],
  equationHint: [
    "As the unknowns, you can take the angle between target $A$ and each of the other targets.",
    "Za neznanke lahko vzamete kote od smeri proti $A$ do vsake od drugih smeri.",
  ],
  equationIdea: [
    "The unknowns are the angles from target $A$ clockwise to each of the other targets. The angle between two of these other targets is then the difference of two unknowns.",
    "Smer proti $A$ je začetna. Neznanke so koti od začetne smeri do vsake od drugih smeri, šteti v smeri urnega kazalca. Če nobeden od krakov merjenega kota ni začetna smer, je ta kot razlika dveh neznank.",
  ],
} satisfies Texts;

export const TRIANGLE_DRILL = {
  title: ["Drill: a figure of triangles", "Urjenje: lik iz trikotnikov"],
  statement: [
    "The marked angles were measured, all with the same precision. No side was measured, so only the shape of the figure is sought. Set up the equations; you do not need to solve them.",
    "Označeni koti so bili izmerjeni z enako natančnostjo. Nobena stranica ni merjena, zato iščemo le obliko lika. Nastavite enačbe; reševati jih ni treba.",
  ],
  figure: [
    "Triangles with the common corner P, and an arc for each measured angle",
    "Trikotniki s skupnim ogliščem P in lok za vsak izmerjeni kot",
  ],
  countHint: [
    "Start from any two points. Each further point needs two angles.",
    "Začnite s poljubnima dvema točkama. Za vsako nadaljnjo točko potrebujete dva kota.",
  ],
  conditionHint: [
    "Start with the sums of angles: in each triangle, and at $P$. If the triangles completely surround $P$, one more condition is needed. Start with the side $PA$, and use the sine rule in each triangle to compute the next side that starts at $P$, until you reach $PA$ again.",
    "Začnite z vsotami kotov: v vsakem trikotniku in v točki $P$. Če se trikotniki okoli $P$ sklenejo, potrebujete še en pogoj. Iz stranice $PA$ s sinusnim izrekom izrazite naslednjo stranico s krajiščem v $P$. To ponavljajte od trikotnika do trikotnika, dokler spet ne pridete do $PA$.",
  ],
  conditionIdea: [
    "The angles of a triangle add up to 180°, and the whole angle at $P$ equals the sum of its parts. Where the triangles completely surround $P$, the angles there add up to 360°. In that case, start from one side and apply the sine rule in each triangle in turn. When you reach the first side again, its computed length must equal the length that you started with.",
    "Vsota kotov v trikotniku je 180°, celotni kot v točki $P$ pa je enak vsoti svojih delov. Kjer se trikotniki okoli $P$ sklenejo, je vsota kotov v $P$ enaka 360°. V tem primeru začnite z eno stranico in v vsakem trikotniku s sinusnim izrekom izračunajte naslednjo. Ko se vrnete do prve stranice, morate spet dobiti njeno dolžino.",
  ],
  equationHint: [
    "Take two angles of each triangle as unknowns. If the triangles completely surround $P$, the last triangle gets no unknowns. Its angle at $P$ is 360° minus the other angles at $P$, and the sine rule gives the ratio of its two sides that meet at $P$.",
    "Za neznanke vzemite po dva kota vsakega trikotnika. Če se trikotniki okoli $P$ sklenejo, zadnji trikotnik nima svojih neznank. Njegov kot v $P$ je ostanek do 360°. Razmerje stranic, ki ta kot oklepata, dobite s sinusnim izrekom.",
  ],
  equationIdea: [
    "Two angles fix the shape of a triangle, and the third angle is 180° minus their sum. If the triangles completely surround $P$, the other triangles already fix the last one. Its other two angles follow from its angle at $P$ and the ratio of the two sides that meet there.",
    "Dva kota določata obliko trikotnika, tretji kot pa je ostanek do 180°. Če se trikotniki okoli $P$ sklenejo, je zadnji trikotnik določen že s preostalimi trikotniki. Njegova kota ob zunanji stranici izračunamo iz kota v $P$ in razmerja stranic, ki ta kot oklepata.",
  ],
} satisfies Texts;
