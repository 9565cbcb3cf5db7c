import { type Fault, fault, listed, Refusal } from "../fault";
import { connectedGroups } from "../lists";
import { type Book, isVertical, type Sighting } from "./book";

interface Part {
  names: string;
  /** The points that are fixed or whose coordinates are observed. */
  control: number;
  isAllControl: boolean;
  sightings: Sighting[];
}

function partsOf({ stations }: Book, sightings: Sighting[], holds: "holdsHeight" | "holdsPosition"): Part[] {
  const links = sightings.flatMap(({ ends }) => ends.slice(1).map((end) => [ends[0], end] as const));
  const observed = new Set(sightings.filter(({ ends }) => ends.length === 1).map(({ ends }) => ends[0]));
  return connectedGroups(stations.length, links).flatMap((group) => {
    const members = new Set(group);
    const inGroup = sightings.filter(({ ends }) => members.has(ends[0]));
    const control = group.filter((index) => stations[index][holds] || observed.has(index)).length;
    const names = listed(group.map((index) => stations[index].name));
    return inGroup.length > 0 ? [{ names, control, isAllControl: control === group.length, sightings: inGroup }] : [];
  });
}

/** Refuses a network that could be shifted, turned or scaled without changing any observation. */
export function checkDatum(book: Book): void {
  const place = { section: "networkPoints" };
  const faults: Fault[] = [];
  for (const vertical of [true, false]) {
    const ofKind = book.sightings.filter(({ kind }) => isVertical(kind) === vertical);
    const parts = partsOf(book, ofKind, vertical ? "holdsHeight" : "holdsPosition");
    const hasDatum = parts.some(({ control }) => control > 0);
    for (const { names, control, isAllControl, sightings } of parts) {
      const has = (kind: string): boolean => sightings.some((sighting) => sighting.kind === kind);
      if (control === 0)
        faults.push(
          fault(hasDatum ? "disconnected" : vertical ? "noHeightDatum" : "noPositionDatum", { names }, place),
        );
      if (vertical || control > 1 || isAllControl || (control === 0 && hasDatum)) continue;
      if (!has("bearing")) faults.push(fault("noOrientationDatum", { names }, place));
      if (!has("distance")) faults.push(fault("noScaleDatum", { names }, place));
    }
  }
  if (faults.length > 0) throw new Refusal(faults);
}
