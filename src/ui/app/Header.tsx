import type { ReactNode } from "react";
import { useRoute } from "../../state/route";
import {
  changeSettings,
  chooseLanguage,
  EXTRA_DIGITS,
  useLanguage,
  useNotation,
  useSettings,
} from "../../state/settings";
import { APP, SETTINGS } from "../../text/page";
import { Button, Link } from "../Button";
import { Choice } from "../Choice";
import { enterFullScreen } from "../present/full-screen";
import { Say, useSay } from "../Say";

const VIEWS = ["solution", "practice", "present"] as const;

function Settings(): ReactNode {
  const { angles, extraDigits } = useNotation();
  const { theme = "auto" } = useSettings();
  const worded = (keys: (keyof typeof SETTINGS)[]): [string, ReactNode][] =>
    keys.map((key) => [key, <Say key={key} it={SETTINGS[key]} />]);
  return (
    <>
      <Button label={SETTINGS.title} popoverTarget="settings" className="quiet" />
      <div id="settings" className="settings" popover="auto">
        <Choice
          label={SETTINGS.angles}
          value={angles}
          options={worded(["degrees", "gon"])}
          onChange={(value) => changeSettings({ angles: value })}
        />
        <Choice
          label={SETTINGS.digits}
          value={String(extraDigits)}
          options={EXTRA_DIGITS.map((digits) => [String(digits), `+${digits}`])}
          onChange={(value) => changeSettings({ extraDigits: value })}
        />
        <Choice
          label={SETTINGS.theme}
          value={theme}
          options={worded(["auto", "light", "dark"])}
          onChange={(value) => changeSettings({ theme: value })}
        />
      </div>
    </>
  );
}

export function Header({ hasViews }: { hasViews: boolean }): ReactNode {
  const { page, view } = useRoute();
  const other = useLanguage() === "en" ? "sl" : "en";
  const say = useSay();
  return (
    <header className="masthead">
      <Button label={APP.skip} className="skip" onClick={() => document.querySelector<HTMLElement>("h1")?.focus()} />
      <Link to={{ page: "" }} className="brand">
        <Say it={APP.name} />
      </Link>
      <nav className="places" aria-label={say(APP.site)}>
        {(["contents", "editor", "formulas"] as const).map((place) => {
          const target = place === "contents" ? "" : place;
          return (
            <Link key={place} to={{ page: target }} aria-current={page === target ? "page" : undefined}>
              <Say it={APP[place]} />
            </Link>
          );
        })}
      </nav>
      {hasViews && (
        <nav className="views" aria-label={say(APP.views)}>
          {VIEWS.map((own) => (
            <Link
              key={own}
              to={{ view: own }}
              aria-current={own === view ? "page" : undefined}
              onClick={own === "present" ? enterFullScreen : undefined}
            >
              <Say it={APP[own]} />
            </Link>
          ))}
        </nav>
      )}
      <div className="tools">
        <Settings />
        <Button
          label={APP.otherLanguage}
          icon={other.toUpperCase()}
          lang={other}
          className="quiet"
          onClick={() => chooseLanguage(other)}
        />
      </div>
    </header>
  );
}
