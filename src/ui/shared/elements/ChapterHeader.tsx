import type { ReactNode } from "react";
import { CHAPTERS } from "../../../examples/contents";
import { CHAPTER_LINKS } from "../../../text/chapters/links";
import { phrase } from "../../../text/message";
import { Link } from "./Button";
import { useSay } from "./Say";

/** A chapter's number and title in a list, and the link to its introduction. `children` are further links. */
export function ChapterHeader({ index, children }: { index: number; children?: ReactNode }): ReactNode {
  const say = useSay();
  const { page, title } = CHAPTERS[index];
  return (
    <header>
      <h2>
        <span className="number">{index + 1}</span>
        {say(title)}
      </h2>
      <Link
        to={{ page }}
        className="introduction"
        aria-label={say(CHAPTER_LINKS.introductionTo, { chapter: phrase(title) })}
      >
        {say(CHAPTER_LINKS.introduction)}
      </Link>
      {children}
    </header>
  );
}
