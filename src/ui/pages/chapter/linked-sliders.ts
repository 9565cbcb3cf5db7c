import { attempt } from "../../../core/fault";
import { type Chapter, initialValues, snappedValues } from "../../../examples/chapters/chapter";
import type { SliderValues } from "../../../examples/chapters/chart";
import { type LinkContent, readLink } from "../../../state/links";
import { notify } from "../../../state/notices";
import { describeFault } from "../../../text/faults/describe";

export function carriedSliders(sliders: SliderValues): LinkContent {
  return { inputs: Object.fromEntries(Object.entries(sliders).map(([key, value]) => [key, String(value)])) };
}

/** The sliders as a link has them. Those that it lacks stand at their usual values. */
export function linkedSliders(chapter: Chapter, data: string | undefined): SliderValues {
  const link = attempt(() => (data ? readLink(data).inputs : undefined));
  if (!link.ok) notify({ key: "link", phrases: link.faults.map(describeFault) });
  const linked = Object.keys(chapter.sliders)
    .map((key): [string, number] => [key, Number(link.ok ? link.value?.[key] : NaN)])
    .filter(([, value]) => Number.isFinite(value));
  return { ...initialValues(chapter), ...snappedValues(chapter, Object.fromEntries(linked)) };
}
