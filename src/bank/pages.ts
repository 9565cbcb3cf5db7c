const PREFIX = "exercise-";

/** The route of an exercise of the bank or of a drill. It is also the subject under which its work is kept. */
export function exercisePage(id: string): string {
  return PREFIX + id;
}

/** The id that a route names, whether or not there is such an exercise. */
export function exerciseOfPage(page: string): string | undefined {
  return page.startsWith(PREFIX) ? page.slice(PREFIX.length) : undefined;
}
