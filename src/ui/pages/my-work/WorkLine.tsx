import type { ReactNode } from "react";
import type { BegunWork } from "../../../state/begun";
import { useLanguage } from "../../../state/settings";
import { DATA_SCOPE, readWork } from "../../../state/work";
import { placeOfWork } from "../../../state/work-key";
import { standingOfWork } from "../../../text/begun";
import { LOCALES, type Texts } from "../../../text/message";
import { MY_WORK } from "../../../text/my-work";
import { APP } from "../../../text/page";
import { METHOD_NAMES } from "../../../text/steps/methods";
import { Link } from "../../shared/elements/Button";
import { type SayText, useSay } from "../../shared/elements/Say";

/** What tells one line of a subject from another, as in "Condition adjustment · own model · variant 7". */
function describe({ key, scope }: BegunWork, say: SayText): string {
  const { variant, copy } = placeOfWork(key);
  const [method, level] = scope.split("/");
  const isMoved = readWork(key).movedFrom !== undefined;
  const origin = isMoved ? MY_WORK.moved : copy?.includes("backup") ? MY_WORK.fromBackup : MY_WORK.fromLink;
  return [
    say(scope === DATA_SCOPE ? MY_WORK.changedData : ((METHOD_NAMES as Texts)[method] ?? APP.practice)),
    level && say(MY_WORK.modelLevel),
    variant && say(MY_WORK.variant, { variant }),
    copy && say(origin),
  ]
    .filter(Boolean)
    .join(" · ");
}

export function WorkLine({ begun }: { begun: BegunWork }): ReactNode {
  const say = useSay();
  const language = useLanguage();
  const { route, progress, entries, changedAt } = begun;
  const date = new Date(changedAt);
  return (
    <li>
      <span>{route ? <Link to={route}>{describe(begun, say)}</Link> : describe(begun, say)}</span>
      <span className={progress?.isSolved ? "begun is-complete" : "begun"}>
        {progress && <progress value={progress.done} max={progress.count} aria-hidden />}
        {route ? entries > 0 && say(standingOfWork(begun)) : say(MY_WORK.needsLink)}
      </span>
      {date.getTime() > 0 && (
        <time dateTime={date.toISOString()}>
          {date.toLocaleDateString(LOCALES[language], { day: "numeric", month: "short" })}
        </time>
      )}
    </li>
  );
}
