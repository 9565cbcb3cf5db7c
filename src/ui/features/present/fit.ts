const TRIES = 6;
const INTRODUCING = ".is-text:has(+ *), .is-formulas:has(+ .is-quantities, + .is-table)";

/** Shrinks a block's type until it fits a slide, and returns its height. */
function shrinkToFit(block: HTMLElement, room: number): number {
  const body = block.firstElementChild as HTMLElement;
  for (let size = 1, tries = 0; tries < TRIES; tries++) {
    const [across, down] = [body.clientWidth / body.scrollWidth, room / block.offsetHeight];
    if (across >= 1 && down >= 1) break;
    // Smaller type also wraps less, so height falls faster than the size does.
    size *= Math.min(across, tries < 3 ? Math.sqrt(down) : down) * 0.97;
    block.style.fontSize = `${size}em`;
  }
  return block.offsetHeight;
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
  const heights = blocks.map((block) => shrinkToFit(block, room));
  let [slide, used] = [0, 0];
  const slides = heights.map((height, i) => {
    // A sentence or a formula stays with the blocks that it introduces, as far as they fit on one slide.
    let together = height;
    for (let next = i + 1; blocks[next - 1].matches(INTRODUCING) && together + heights[next] <= room; next++)
      together += heights[next];
    if (used > 0 && used + together > room) [slide, used] = [slide + 1, 0];
    used += height;
    return slide;
  });
  blocks.forEach((block, i) => (block.hidden = slides[i] !== Math.min(wanted, slide)));
  if (focused instanceof HTMLElement && focused !== document.activeElement) focused.focus();
  return slide + 1;
}
