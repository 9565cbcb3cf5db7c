// The marks of a whole class: one row for each hand-in, with the instructor's changes and whatever needs their attention.
import { type Assignment, roundedPoints, studentNumberOf } from "../../core/assignments/assignment";
import { sum, unique } from "../../core/lists";
import { shareOfPart } from "../../core/marks/credit";
import { type MarkingChoices, partKey } from "../../core/marks/marking-choices";
import { othersFitted } from "../../core/marks/other-numbers";
import { USUAL_POINTS } from "../../core/problem/exercise";
import { linesOfClassList, studentNumberIn } from "../assignments/class-list";
import { partLabel } from "../exercise/content";
import type { MarkedHandIn } from "./mark-hand-in";

export interface PartColumn {
  key: string;
  exercise: number;
  part: number;
  /** As 2b. */
  label: string;
  points: number;
}

export function partColumns({ exercises }: Assignment): PartColumn[] {
  return exercises.flatMap(({ problem }, exercise) =>
    (problem.exercise?.parts ?? []).map(({ points = USUAL_POINTS }, part) => ({
      key: partKey(exercise, part),
      exercise,
      part,
      label: `${exercise + 1}${partLabel(part)}`,
      points,
    })),
  );
}

/** A hand-in, and how it stands to the others. None of this depends on the instructor's choices. */
export interface ComparedHandIn extends MarkedHandIn {
  /** Other files with the very same student and answers. They count as this one. */
  copies: string[];
  /** The keys of the other hand-ins from the same student, and of other students' with the same student number. */
  sameStudent: string[];
  sameNumber: string[];
  /** For each exercise, the keys of the other students' hand-ins whose numbers its answers fit. */
  fitsOthers: string[][];
}

/** "Novak Ana" and "ana novak" are one name. */
function comparableName(name: string): string {
  const words = name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .split(/[\s,]+/);
  return words.sort().join(" ").trim();
}

interface Identity {
  participant?: string;
  name: string;
  number: string;
}

/** Moodle knows who uploaded a file. Without it, the name decides, and the number where there is no name. */
function isSameStudent(first: Identity, second: Identity): boolean {
  if (first.participant && second.participant) return first.participant === second.participant;
  return first.name === second.name && (first.name !== "" || first.number === second.number);
}

/** Sorted by name. */
export function compareHandIns(marked: MarkedHandIn[]): ComparedHandIn[] {
  const byKey = new Map<string, MarkedHandIn & { copies: string[] }>();
  for (const one of marked.toSorted((a, b) => a.path.localeCompare(b.path)))
    if (!byKey.get(one.key)?.copies.push(one.path)) byKey.set(one.key, { ...one, copies: [] });
  const all = [...byKey.values()].sort((a, b) => a.handIn.name.localeCompare(b.handIn.name, "sl"));
  const identities = all.map(({ participant, handIn }): Identity => {
    return {
      participant: participant?.id,
      name: comparableName(handIn.name),
      number: studentNumberOf(handIn.studentNumber),
    };
  });
  const valuesByExercise = (all[0]?.exercises ?? []).map((_, index) =>
    all.map(({ exercises }) => exercises[index].values),
  );
  return all.map((one, index) => {
    const identity = identities[index];
    const keysWhere = (holds: (other: Identity) => boolean): string[] =>
      all.filter((_, other) => other !== index && holds(identities[other])).map(({ key }) => key);
    const fitted = (exercise: number): string[] =>
      othersFitted(one.exercises[exercise].values, valuesByExercise[exercise])
        .filter((other) => identities[other].number !== identity.number && !isSameStudent(identity, identities[other]))
        .map((other) => all[other].key);
    return {
      ...one,
      sameStudent: keysWhere((other) => isSameStudent(identity, other)),
      sameNumber: keysWhere((other) => other.number === identity.number && !isSameStudent(identity, other)),
      fitsOthers: one.exercises.map((_, exercise) => fitted(exercise)),
    };
  });
}

/** The lines of the class list that no hand-in belongs to. A line without a student number is matched by its name. */
export function notHandedIn(classList: string, marked: MarkedHandIn[]): string[] {
  const numbers = new Set(marked.map(({ handIn }) => studentNumberOf(handIn.studentNumber)));
  const names = new Set(marked.map(({ handIn }) => comparableName(handIn.name)));
  return unique(linesOfClassList(classList)).filter(
    (line) => !numbers.has(studentNumberIn(line)) && !names.has(comparableName(line)),
  );
}

/** Whether the student typed anything in the part's blanks. */
export function isAttempted({ exercises }: MarkedHandIn, { exercise, part }: PartColumn): boolean {
  return exercises[exercise].parts[part].flat().some((credit) => credit !== "empty");
}

export interface MarkRow extends ComparedHandIn {
  /** For each part: the points that the marking gives, and those that count. */
  computed: number[];
  points: number[];
  total: number;
  comment: string;
  /** Of several hand-ins from one student, none counts until the instructor has chosen. */
  standing: "counts" | "undecided" | "setAside";
}

export function markRows(assignment: Assignment, compared: ComparedHandIn[], choices: MarkingChoices): MarkRow[] {
  const columns = partColumns(assignment);
  const standingOf = ({ key, sameStudent }: ComparedHandIn): MarkRow["standing"] => {
    if (sameStudent.length === 0) return "counts";
    // A hand-in that arrives after the choice was made opens the question again.
    const group = [key, ...sameStudent].map((member) => choices[member]?.counts);
    if (group.includes(undefined) || !group.includes(true)) return "undecided";
    return group[0] ? "counts" : "setAside";
  };
  return compared.map((one) => {
    const { points: changed = {}, comment = "" } = choices[one.key] ?? {};
    const computed = columns.map(({ exercise, part, points }) =>
      roundedPoints(points * shareOfPart(one.exercises[exercise].parts[part], assignment.followShare)),
    );
    // The part may have been worth more when its mark was changed.
    const points = columns.map(({ key, points: most }, index) => Math.min(most, changed[key] ?? computed[index]));
    return { ...one, computed, points, total: roundedPoints(sum(points)), comment, standing: standingOf(one) };
  });
}
