import { type ReactNode, useEffect } from "react";
import type { Message, Phrase } from "../../../text/message";
import { APP } from "../../../text/page";
import { useSay } from "./Say";

/** A page's heading, which is also the browser tab's title. */
export function Title({ it }: { it: Message | Phrase }): ReactNode {
  const say = useSay();
  const [text, name] = [say(it), say(APP.name)];
  useEffect(() => void (document.title = `${text} · ${name}`), [text, name]);
  return <h1 tabIndex={-1}>{text}</h1>;
}
