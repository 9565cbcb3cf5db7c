import { attempt } from "../core/fault";
import { JOBS, type Jobs } from "./jobs";

onmessage = ({ data: { name, input } }: MessageEvent<{ name: keyof Jobs; input: never }>): void => {
  postMessage({ outcome: attempt(() => JOBS[name](input, (progress) => postMessage({ progress }))) });
};
