import type { Texts } from "../message";

export const BOUNDARY_STONE = {
  unknowns: [
    "Take both coordinates of the stone as the unknowns. A single unknown would be enough: the stone’s distance from $A$ along the boundary. We have two unknowns, so we add one constraint: an equation that links the unknowns.",
    "Za neznanki izberemo obe koordinati mejnika. Za določitev njegove lege bi zadoščala že razdalja vzdolž meje. Ena neznanka je torej odveč, zato dodamo eno vez, to je enačbo, ki neznanki povezuje.",
  ],
  equations: [
    "Each distance follows from the coordinate differences by Pythagoras’ theorem.",
    "Vsako dolžino dobimo iz koordinatnih razlik po Pitagorovem izreku.",
  ],
  constraint: [
    "Here the constraint says that $T$ lies on the line through $A$ and $B$.",
    "Tu vez pove, da $T$ leži na premici skozi $A$ in $B$.",
  ],
  offLine: [
    "The approximate point is {gap} from the line, measured along $x$. The corrections must remove exactly this difference.",
    "Približna točka je od premice oddaljena {gap}, merjeno v smeri $x$. Popravka približnih koordinat morata odpraviti natanko to razliko.",
  ],
  alongOnly: [
    "The standard deviation of the stone is {along} along the boundary, and zero across it, because the constraint holds exactly. That is why $\\mathbf{Q}_{\\Delta\\Delta}$ is singular: it has no inverse.",
    "Standardni odklon mejnika je vzdolž meje {along}, prečno nanjo pa nič, ker vez velja natanko. Zato je matrika $\\mathbf{Q}_{\\Delta\\Delta}$ singularna, torej nima inverza.",
  ],
  unknownsIdea: ["the stone’s two coordinates", "koordinati mejnika"],
  distanceIdea: [
    "the distance between two points, from their coordinates",
    "razdalja med točkama, izražena s koordinatami",
  ],
  lineIdea: ["the equation of the line through A and B", "enačba premice skozi A in B"],
} satisfies Texts;
