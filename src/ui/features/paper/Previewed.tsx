import type { ReactNode } from "react";

export const PREVIEWED = 3;

/** Shows the first few items on the screen. All of them are printed. */
export function Previewed({ items }: { items: ReactNode[] }): ReactNode {
  return (
    <>
      {items.slice(0, PREVIEWED)}
      {items.length > PREVIEWED && <div className="beyond-preview">{items.slice(PREVIEWED)}</div>}
    </>
  );
}
