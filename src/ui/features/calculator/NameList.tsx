import type { ReactNode } from "react";
import { lackingIn } from "../../../core/calculator/grid";
import type { KnownName } from "../../../core/calculator/scope";
import { plainTex } from "../../../core/formula/plain";
import { unique } from "../../../core/lists";
import type { Message } from "../../../text/message";
import { CALCULATOR } from "../../../text/practice/calculator";
import { useSay } from "../../shared/elements/Say";
import { Typeset } from "../../shared/sheet/Typeset";

/** A large network has thousands of data. Those that are not listed can still be typed. */
const MOST_LISTED = 150;
/** Those that the course uses. docs/calculator.md has them all. */
const FUNCTIONS = "inv diag eye zeros sqrt sin cos tan asin acos atan atan2 sum trace det eig dms".split(" ");

interface ListedName {
  typed: string;
  tex?: string;
}

function listedAs({ spellings: [typed], tex }: KnownName): ListedName {
  return { typed, tex: plainTex(tex) === typed ? undefined : tex };
}

interface NameListProps {
  known: KnownName[];
  variables: string[];
  onChoose(text: string): void;
}

/** The names that have a value so far, each with its spelling on a keyboard. A click types it. */
export function NameList({ known, variables, onChoose }: NameListProps): ReactNode {
  const say = useSay();
  const complete = known.filter(({ grid }) => lackingIn(grid).length === 0);
  const groups: [Message, ListedName[]][] = [
    [CALCULATOR.data, complete.filter(({ isData }) => isData).map(listedAs)],
    [CALCULATOR.entries, complete.filter(({ isData }) => !isData).map(listedAs)],
    [CALCULATOR.variables, unique(variables).map((typed) => ({ typed }))],
    [CALCULATOR.functions, FUNCTIONS.map((name) => ({ typed: `${name}(` }))],
  ];
  return (
    <div className="calculator-names">
      {groups
        .filter(([, names]) => names.length > 0)
        .map(([title, names]) => (
          <div key={title[0]} role="group" aria-label={say(title)}>
            <p>{say(title)}</p>
            {names.slice(0, MOST_LISTED).map(({ typed, tex }) => (
              <button key={typed} type="button" aria-label={typed} onClick={() => onChoose(typed)}>
                {tex && <Typeset tex={tex} />}
                <code>{typed}</code>
              </button>
            ))}
            {names.length > MOST_LISTED && say(CALCULATOR.moreNames, { count: names.length - MOST_LISTED })}
          </div>
        ))}
    </div>
  );
}
