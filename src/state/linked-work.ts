import { isSame } from "./is-same";
import type { LinkContent } from "./links";
import { recordKeys } from "./storage";
import { readWork, savedFormulas, type SavedWork, setLinkedFormulas, updateWork, WORK } from "./work";
import { placeOfWork, WORK_FOLDER, workKey } from "./work-key";

/** Whether the reader has changed the numbers or the choices that a link carries. */
export function changesNumbers({ inputs, tuning }: SavedWork, link: LinkContent): boolean {
  const changes = (typed: object, carried: object = {}): boolean => !isSame({ ...carried, ...typed }, carried);
  return changes(inputs, link.inputs) || changes(tuning, link.tuning);
}

function checksumOf(data: string): string {
  return data.split(".")[1];
}

/**
 * The copy in which a link opens: the first one made for this link that still shows what it carries, or else a new one.
 * So answers to the link's numbers are found again, and changed numbers are neither shown nor overwritten.
 */
export function copyForLink(subject: string, variant: string, data: string, link: LinkContent): string {
  const { formulas = {} } = link;
  for (let count = 1; ; count++) {
    const copy = checksumOf(data) + (count > 1 ? `-${count}` : "");
    const key = workKey(subject, variant, copy);
    const work = readWork(key);
    const written = savedFormulas(work);
    const hasOtherFormulas = !isSame(formulas, {}) && !isSame(written, {}) && !isSame(written, formulas);
    if (changesNumbers(work, link) || hasOtherFormulas) continue;
    setLinkedFormulas(key, formulas);
    return copy;
  }
}

/** The copy, other than this one, in which the reader last worked on the same link. */
export function otherCopyOfLink(key: string, data: string): string | undefined {
  const { subject, variant, copy } = placeOfWork(key);
  const timeOf = (other: string): number => Math.max(0, ...Object.values(readWork(other).changedAt ?? {}));
  return recordKeys(`${WORK_FOLDER}${subject}@${checksumOf(data)}`)
    .sort((first, second) => timeOf(second) - timeOf(first))
    .map(placeOfWork)
    .find((other) => other.variant === variant && other.copy !== copy)?.copy;
}

/** Keeps the link with any work done on it, so that My work can open it again. */
export function rememberLink(key: string, link: string): void {
  const work = readWork(key);
  if (work !== WORK.empty && work.link !== link) updateWork(key, () => ({ link }));
}
