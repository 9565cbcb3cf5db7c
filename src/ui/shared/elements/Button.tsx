import type { AnchorHTMLAttributes, ButtonHTMLAttributes, ReactNode } from "react";
import { changed, hashOf, type RouteChange, useRoute } from "../../../state/route";
import type { Message, Params } from "../../../text/message";
import { Say, useSay } from "./Say";

interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  label: Message;
  params?: Params;
  /** Shown in place of the label, which then names the button for screen readers. */
  icon?: string;
}

export function Button({ label, params, icon, ...rest }: ButtonProps): ReactNode {
  const say = useSay();
  const name = icon && say(label, params);
  return (
    <button type="button" className={icon && "icon"} aria-label={name} title={name} {...rest}>
      {icon ?? <Say it={label} params={params} />}
    </button>
  );
}

export function Link({ to, ...rest }: AnchorHTMLAttributes<HTMLAnchorElement> & { to: RouteChange }): ReactNode {
  return <a href={hashOf(changed(useRoute(), to))} {...rest} />;
}
