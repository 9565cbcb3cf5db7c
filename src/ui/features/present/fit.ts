import { sum } from "../../../core/lists";
import { groupsOf, slidesOf } from "./slide-breaks";

const TRIES = 6;
const INTRODUCING = ".is-text:has(+ *), .is-formulas:has(+ .is-quantities, + .is-table)";
/** The type sizes tried for an equation with its sentences. At 1024 × 768 the last still gives entries of 18 px. */
const GROUP_SIZES = [0.92, 0.85, 0.79];

/** Shrinks a block's type until it fits a slide, and returns the size in ems. */
function shrinkToFit(block: HTMLElement, room: number): number {
  const body = block.firstElementChild as HTMLElement;
  let size = 1;
  for (let tries = 0; tries < TRIES; tries++) {
    const [across, down] = [body.clientWidth / body.scrollWidth, room / block.offsetHeight];
    if (across >= 1 && down >= 1) break;
    // Smaller type also wraps less, so height falls faster than the size does.
    size *= Math.min(across, tries < 3 ? Math.sqrt(down) : down) * 0.97;
    block.style.fontSize = `${size}em`;
  }
  return size;
}

/** Shrinks blocks a little where that keeps them on one slide. `sizes` are those at which each fits by itself. */
function shrinkTogether(blocks: HTMLElement[], sizes: number[], room: number): void {
  const fitsAt = (most: number): boolean => {
    blocks.forEach((block, i) => (block.style.fontSize = `${Math.min(most, sizes[i])}em`));
    return sum(blocks.map(({ offsetHeight }) => offsetHeight)) <= room;
  };
  if (sum(blocks.map(({ offsetHeight }) => offsetHeight)) > room && !GROUP_SIZES.some(fitsAt)) fitsAt(1);
}

/** Splits a step's blocks into slides that fit `stage`, shows the one asked for, and returns how many there are. */
export function showSlide(stage: HTMLElement, wanted: number): number {
  const blocks = [...stage.children] as HTMLElement[];
  const focused = document.activeElement;
  for (const block of blocks) {
    block.hidden = false;
    block.style.fontSize = "";
  }
  const room = stage.clientHeight - 2;
  const sizes = blocks.map((block) => shrinkToFit(block, room));
  const ties = blocks.map((block) => ({
    introduces: block.matches(INTRODUCING),
    isAfterword: block.matches(".is-afterword"),
  }));
  for (const group of groupsOf(ties))
    shrinkTogether(
      group.map((i) => blocks[i]),
      group.map((i) => sizes[i]),
      room,
    );
  const slides = slidesOf(
    ties.map((tie, i) => ({ ...tie, height: blocks[i].offsetHeight })),
    room,
  );
  const shown = slides[Math.min(wanted, slides.length - 1)];
  blocks.forEach((block, i) => (block.hidden = !shown.includes(i)));
  if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus();
  return slides.length;
}
