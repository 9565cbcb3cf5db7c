export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Whether two values would be saved as the same data: the order of fields, and undefined fields, do not count. */
export function isSame(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second) || Array.isArray(first) !== Array.isArray(second)) return false;
  return Object.keys({ ...first, ...second }).every((field) => isSame(first[field], second[field]));
}
