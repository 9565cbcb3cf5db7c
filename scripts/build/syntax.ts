/** A node of the tree that Vite's parser gives. */
export interface Node {
  type: string;
  start: number;
  end: number;
  [part: string]: unknown;
}

/** A node and everything under it. */
export function nodesIn(tree: unknown, found: Node[] = []): Node[] {
  if (typeof tree !== "object" || tree === null) return found;
  if ("type" in tree) found.push(tree as Node);
  for (const part of Object.values(tree)) nodesIn(part, found);
  return found;
}

export function stringOf(node: Node | undefined): string | undefined {
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** The code with other text in place of some of its nodes, none of which may hold another. */
export function replaced(code: string, changes: [Pick<Node, "start" | "end">, string][]): string {
  const ordered = changes.toSorted(([a], [b]) => a.start - b.start);
  const pieces = ordered.map(([{ start }, text], index) => code.slice(ordered[index - 1]?.[0].end ?? 0, start) + text);
  return pieces.join("") + code.slice(ordered.at(-1)?.[0].end ?? 0);
}
