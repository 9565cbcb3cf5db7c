import type { ReactNode } from "react";
import { CHAPTER_IDS, LEVELS } from "../../../core/problem/exercise";
import { chapterTitle } from "../../../state/assignable";
import { AUTHOR } from "../../../text/author";
import { BANK_PAGE } from "../../../text/bank";
import { useSay } from "../../shared/elements/Say";
import { withExercise } from "../editor/exercise-tables";
import { Setting } from "../editor/Setting";
import { useAuthoring } from "./edit";
import { Hint } from "./Section";

/** The chapter and the level, by which the bank lists an exercise. */
export function BankFields(): ReactNode {
  const say = useSay();
  const { problem, edit } = useAuthoring();
  const { chapter, level } = problem.exercise ?? {};
  const none: [string, string] = ["", say(AUTHOR.notChosen)];
  const chapters = CHAPTER_IDS.map((id): [string, string] => [id, say(chapterTitle(id))]);
  return (
    <details>
      <summary>{say(AUTHOR.chapterAndLevel)}</summary>
      <Hint it={AUTHOR.chapterHint} />
      <div className="settings-grid">
        <Setting
          label={AUTHOR.chapter}
          value={chapter}
          options={[none, ...chapters]}
          onChange={(text) =>
            edit((latest) => withExercise(latest, { chapter: CHAPTER_IDS.find((id) => id === text) }))
          }
        />
        <Setting
          label={AUTHOR.level}
          value={level}
          options={[none, ...LEVELS.map((one): [string, string] => [String(one), say(BANK_PAGE[`level${one}`])])]}
          onChange={(text) =>
            edit((latest) => withExercise(latest, { level: LEVELS.find((one) => String(one) === text) }))
          }
        />
      </div>
    </details>
  );
}
