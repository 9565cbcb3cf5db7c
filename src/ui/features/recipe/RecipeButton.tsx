import { lazy, type ReactNode, Suspense, useState } from "react";
import type { Sheet } from "../../../sheet/sheet";
import { CHAPTER_LINKS } from "../../../text/chapters/links";
import { Button } from "../../shared/elements/Button";

const RecipeDialog = lazy(() => import("./RecipeDialog"));

export function RecipeButton({ sheet }: { sheet: Sheet }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button label={CHAPTER_LINKS.recipe} className="quiet" aria-haspopup="dialog" onClick={() => setOpen(true)} />
      <Suspense>{isOpen && <RecipeDialog sheet={sheet} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
