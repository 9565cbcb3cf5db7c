import { type ReactNode, useCallback } from "react";
import { attempt, Refusal } from "../../../core/fault";
import { canChooseLevel } from "../../../sheet/practice/levels";
import type { SolvedTask } from "../../../sheet/task";
import { baseAddress, type LinkContent, linkTo } from "../../../state/links";
import { changed, useRoute } from "../../../state/route";
import { useSettings } from "../../../state/settings";
import { PAPER } from "../../../text/assignments/paper";
import { SHARE } from "../../../text/lecture";
import { useSay } from "../../shared/elements/Say";
import { Title } from "../../shared/elements/Title";
import { LevelChoice } from "../../shared/form/LevelChoice";
import type { ViewProps } from "../../shared/sheet/open-task";
import { PublicAddress } from "../share/address";
import { FurtherChoice } from "../share/FurtherChoice";
import { TaskSheets } from "./TaskSheets";

/** The task sheet of one example, exercise or own problem. A whole line of the class list is the name of a variant. */
export default function ClassSet({ openTask, sheet }: ViewProps): ReactNode {
  const say = useSay();
  const route = useRoute();
  const base = baseAddress(useSettings().publicAddress);
  const { angles } = sheet.notation;
  // As text, so that the same content keeps the same function, and finished sheets are not drawn again.
  const carried = JSON.stringify(openTask.carriedForVariants);
  const linkFor = useCallback(
    (variant: string) => {
      const practice = changed(route, { view: "practice", params: { angles, variant } });
      const link = attempt(() => linkTo(base, practice, JSON.parse(carried) as LinkContent));
      return link.ok ? link.value : undefined;
    },
    [route, angles, base, carried],
  );
  const solve = (variant: string): SolvedTask[] => {
    const solved = openTask.solveVariant(variant);
    if (!solved.ok) throw new Refusal(solved.faults);
    return [solved.value];
  };
  return (
    <main className="page class-set">
      <div className="no-print">
        <Title it={SHARE.classSet} />
        <p>{say(PAPER.classSetIntro)}</p>
      </div>
      <TaskSheets
        isClassSet
        title={say(sheet.title)}
        identity={sheet.solution}
        level={route.params.level}
        {...{ solve, linkFor }}
        seedOf={String}
        codeOptions={<PublicAddress />}
        blankOptions={
          !sheet.parts?.length && (
            <>
              {canChooseLevel(sheet) && <LevelChoice />}
              <FurtherChoice sheet={sheet} />
            </>
          )
        }
      />
    </main>
  );
}
