import { sum } from "../../../core/lists";

/** A block as far as breaking a step into slides needs to know it. */
export interface Piece {
  height: number;
  /** It introduces the next block. */
  introduces: boolean;
  /** It explains the block before it. */
  isAfterword: boolean;
}

/** The runs of blocks that belong on one slide: an equation with the sentences before and after it. */
export function groupsOf(pieces: Omit<Piece, "height">[]): number[][] {
  const groups: number[][] = [];
  pieces.forEach(({ isAfterword }, index) => {
    const before = pieces[index - 1];
    if (before && (isAfterword || (before.introduces && !before.isAfterword))) groups[groups.length - 1].push(index);
    else groups.push([index]);
  });
  return groups;
}

/**
 * The blocks of each slide, by index.
 *
 * A group goes on the present slide if it fits there, and else starts a new one. A group taller than a slide is cut
 * between its blocks. An explanation that is cut off from its equation gets that equation again, if both fit.
 */
export function slidesOf(pieces: Piece[], room: number): number[][] {
  const fits = (indices: number[]): boolean => sum(indices.map((index) => pieces[index].height)) <= room;
  const slides: number[][] = [[]];
  const add = (part: number[], repeated: number[] = []): void => {
    const slide = slides[slides.length - 1];
    if (slide.length === 0 || fits([...slide, ...part])) slide.push(...part);
    else slides.push(fits([...repeated, ...part]) ? [...repeated, ...part] : [...part]);
  };
  for (const group of groupsOf(pieces)) {
    const explained = group.filter((index) => !pieces[index].isAfterword);
    const afterwords = group.filter((index) => pieces[index].isAfterword);
    if (fits(group)) add(group);
    else {
      // The sentence nearest to the equation is the one to keep with it.
      const firstKept = explained.findIndex((_, start) => fits(explained.slice(start)));
      for (const index of firstKept < 0 ? explained : explained.slice(0, firstKept)) add([index]);
      if (firstKept >= 0) add(explained.slice(firstKept));
      for (const index of afterwords) add([index], explained.slice(-1));
    }
  }
  return slides;
}
