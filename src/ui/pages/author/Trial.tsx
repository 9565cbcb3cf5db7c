import { type ReactNode, useMemo, useState } from "react";
import { plainTex } from "../../../core/formula/plain";
import type { Problem } from "../../../core/problem/problem";
import { entryKey } from "../../../core/worksheet/quantity";
import { type AnswerSpread, TRIED_VARIANTS, type VariantTrial } from "../../../sheet/exercise/trial";
import { useJob } from "../../../state/background";
import { AUTHOR_TRIAL as TEXT } from "../../../text/author";
import { describeFault } from "../../../text/faults/describe";
import type { Message } from "../../../text/message";
import { APP } from "../../../text/page";
import { Button, Link } from "../../shared/elements/Button";
import { Faults } from "../../shared/elements/Faults";
import { Say, Tex, useSay } from "../../shared/elements/Say";
import { Typeset } from "../../shared/sheet/Typeset";

/** Above this share of pairs of students, copying a result pays. */
const MOST_COPIES = 0.02;
const MOST_LINKED = 12;

/** Rounded up to a tenth, so that "at most" holds. */
function percentOf(share: number): number {
  return Math.ceil(1000 * share) / 10;
}

function copyingSentence(share: number): Message {
  if (share === 0) return TEXT.neverCopied;
  return share < MOST_COPIES ? TEXT.hardToCopy : TEXT.easyToCopy;
}

function VariantLinks({ variants }: { variants: string[] }): ReactNode {
  return (
    <span className="variant-links">
      {variants.slice(0, MOST_LINKED).map((variant) => (
        <Link key={variant} to={{ params: { variant } }}>
          {variant}
        </Link>
      ))}
      {variants.length > MOST_LINKED && "…"}
    </span>
  );
}

function Spreads({ answers }: { answers: AnswerSpread[] }): ReactNode {
  const say = useSay();
  return (
    <div className="spreads" tabIndex={0} role="group" aria-label={say(TEXT.spread)}>
      <table className="ruled">
        <thead>
          <tr>
            {[TEXT.answer, TEXT.least, TEXT.most, TEXT.copyPasses].map((head) => (
              <th key={head[0]} scope="col">
                {say(head)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {answers.map(({ place, symbol, least, most, copyPasses }) => (
            <tr key={entryKey(place)}>
              <th scope="row" aria-label={plainTex(symbol)}>
                <Typeset tex={symbol} label={plainTex(symbol)} />
              </th>
              <td>
                <Tex tex={least.tex} />
              </td>
              <td>
                <Tex tex={most.tex} />
              </td>
              <td>{say(TEXT.percent, { share: percentOf(copyPasses) })}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Report({ trial }: { trial: VariantTrial }): ReactNode {
  const { count, failed, illConditioned, answers, lastPartCopyPasses = 0 } = trial;
  const say = useSay();
  const copies = Math.max(0, ...answers.filter(({ isFinal }) => isFinal).map(({ copyPasses }) => copyPasses));
  return (
    <>
      {failed.length === 0 ? (
        <p className="good">
          {say(TEXT.allSolved, { count })} {illConditioned.length === 0 && say(TEXT.wellConditioned)}
        </p>
      ) : (
        <p className="fault">
          {say(TEXT.failed, { failed: failed.length, count })}{" "}
          <VariantLinks variants={failed.map(({ variant }) => variant)} />
          <br />
          <Say
            it={TEXT.firstFailure}
            params={{ variant: failed[0].variant, cause: describeFault(failed[0].faults[0]) }}
          />
        </p>
      )}
      {illConditioned.length > 0 && (
        <p className="warning">
          {say(TEXT.illConditioned, { count: illConditioned.length })} <VariantLinks variants={illConditioned} />
        </p>
      )}
      {answers.length > 0 && (
        <>
          <p className={copies < MOST_COPIES ? "good" : "warning"}>
            {say(copyingSentence(copies), { share: percentOf(copies) })}
          </p>
          {copies < MOST_COPIES && lastPartCopyPasses >= MOST_COPIES && (
            <p className="warning">{say(TEXT.lastPartCopied, { share: percentOf(lastPartCopyPasses) })}</p>
          )}
          <Spreads answers={answers} />
        </>
      )}
    </>
  );
}

/** Try 200 variants. The report goes away when the exercise changes, since it then no longer holds. */
export function Trial({ problem, method }: { problem: Problem; method?: string }): ReactNode {
  const say = useSay();
  const input = useMemo(() => ({ problem, method }), [problem, method]);
  const [asked, setAsked] = useState<object>();
  const { outcome, progress } = useJob("tryVariants", asked === input ? input : undefined);
  const isBusy = asked === input && !outcome;
  const count = TRIED_VARIANTS;
  return (
    <div className="trial">
      <div className="buttons">
        <Button
          label={isBusy ? APP.cancel : TEXT.run}
          params={{ count }}
          onClick={() => setAsked(isBusy ? undefined : input)}
        />
        {isBusy && <progress max={count} value={progress} aria-label={say(TEXT.running, { done: progress, count })} />}
      </div>
      <div aria-live="polite">
        {outcome && (outcome.ok ? <Report trial={outcome.value} /> : <Faults faults={outcome.faults} />)}
      </div>
    </div>
  );
}
