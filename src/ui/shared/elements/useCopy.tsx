import { type ReactNode, useState } from "react";
import { EXPLAIN } from "../../../text/quantities";
import { Say } from "./Say";

/** A way to copy text, and what to show afterwards: that it worked, or the text itself where the browser refused. */
export function useCopy(): [copy: (text: string) => void, status: ReactNode] {
  const [result, setResult] = useState<{ refused?: string }>();
  const copy = async (text: string): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setResult({});
    } catch {
      setResult({ refused: text });
    }
  };
  const status = (
    <span role="status" className="label">
      {result && result.refused === undefined && <Say it={EXPLAIN.copied} />}
      {result?.refused !== undefined && (
        <label>
          <Say it={EXPLAIN.copyByHand} />
          <textarea readOnly className="code" value={result.refused} onFocus={({ target }) => target.select()} />
        </label>
      )}
    </span>
  );
  return [(text) => void copy(text), status];
}
