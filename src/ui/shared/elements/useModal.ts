import { type RefObject, useEffect, useRef } from "react";

/** The ref for a `<dialog>` that opens as a modal one when it is mounted. */
export function useModal(): RefObject<HTMLDialogElement | null> {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return dialog;
}
