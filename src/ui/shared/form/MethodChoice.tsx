import type { ReactNode } from "react";
import { methodsOffered } from "../../../core/exercise/other-method";
import { unique } from "../../../core/lists";
import type { Problem } from "../../../core/problem/problem";
import { go, useRoute } from "../../../state/route";
import type { Message } from "../../../text/message";
import { FORM } from "../../../text/page";
import { METHOD_NAMES } from "../../../text/steps/methods";
import { Choice } from "../elements/Choice";
import { useSay } from "../elements/Say";

/** The switch between an exercise's two methods, if it has two. The address holds the choice. */
export function MethodChoice({ problem, label = FORM.method }: { problem: Problem; label?: Message }): ReactNode {
  const say = useSay();
  const asked = useRoute(({ params }) => params.method);
  const methods = unique(methodsOffered(problem));
  if (methods.length < 2) return null;
  return (
    <Choice
      label={label}
      value={methods.find((offered) => offered === asked) ?? problem.method}
      options={methods.map((offered) => [offered, say(METHOD_NAMES[offered])])}
      onChange={(method) => go({ params: { method } })}
    />
  );
}
