import "../../styles/recipe.css";
import { type ReactNode } from "react";
import { CHAPTERS } from "../../../examples/contents";
import { recipesFor, recipeStep } from "../../../examples/recipes/recipe-step";
import { RECIPES } from "../../../examples/recipes/recipes";
import type { Sheet } from "../../../sheet/sheet";
import { useRoute } from "../../../state/route";
import { CHAPTER_LINKS } from "../../../text/chapters/links";
import { RECIPE } from "../../../text/chapters/recipes";
import { APP } from "../../../text/page";
import { Button, Link } from "../../shared/elements/Button";
import { useSay } from "../../shared/elements/Say";
import { useModal } from "../../shared/elements/useModal";
import { Blocks } from "../../shared/sheet/SheetView";

/** The recipes for a task. They open over the exercise, so that its scroll position and answers stay as they are. */
export default function RecipeDialog({ sheet, onClose }: { sheet: Sheet; onClose(): void }): ReactNode {
  const say = useSay();
  const dialog = useModal();
  const page = useRoute((route) => route.page);
  const chapter = CHAPTERS.find(({ examples }) => Object.hasOwn(examples, page));
  const close = (): void => dialog.current?.close();
  return (
    <dialog
      ref={dialog}
      className="recipes"
      aria-label={say(CHAPTER_LINKS.recipe)}
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && close()}
    >
      <Button label={APP.close} icon="×" onClick={close} />
      {recipesFor(sheet, chapter?.page).map((id) => {
        const { title, blocks } = recipeStep(id, sheet.notation);
        return (
          <section key={id}>
            <h2>{say(title)}</h2>
            <Blocks sheet={sheet} blocks={blocks} />
            <Link to={{ page: `chapter-${RECIPES[id].chapter}` }}>{say(RECIPE.toChapter)}</Link>
          </section>
        );
      })}
    </dialog>
  );
}
