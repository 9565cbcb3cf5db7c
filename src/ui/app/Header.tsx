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
import { enterFullScreen } from "../features/present/full-screen";
import { Button, Link } from "../shared/elements/Button";
import { Choice } from "../shared/elements/Choice";
import { Say, useSay } from "../shared/elements/Say";

const VIEWS = ["solution", "practice", "present"] as const;

const PAGES = { contents: "", editor: "editor", myWork: "my-work", formulas: "formulas" };

function Places(): ReactNode {
  const page = useRoute((route) => route.page);
  const say = useSay();
  return (
    <nav className="places" aria-label={say(APP.site)}>
      {(["contents", "editor", "myWork", "formulas"] as const).map((place) => {
        const target = PAGES[place];
        return (
          <Link key={place} to={{ page: target }} aria-current={page === target ? "page" : undefined}>
            <Say it={APP[place]} />
          </Link>
        );
      })}
    </nav>
  );
}

/** On a phone the same panel is the menu, and holds the places that the header has no room for. */
function Settings(): ReactNode {
  const { angles, extraDigits } = useNotation();
  const { theme = "auto" } = useSettings();
  const page = useRoute((route) => route.page);
  const say = useSay();
  const worded = (keys: (keyof typeof SETTINGS)[]): [string, ReactNode][] =>
    keys.map((key) => [key, <Say key={key} it={SETTINGS[key]} />]);
  return (
    <>
      <Button label={SETTINGS.title} popoverTarget="settings" className="quiet for-desk" />
      <button type="button" popoverTarget="settings" className="quiet menu" aria-label={say(APP.menu)} />
      <div key={page} id="settings" className="settings" popover="auto">
        <Places />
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
  const view = useRoute((route) => route.view);
  const other = useLanguage() === "en" ? "sl" : "en";
  const say = useSay();
  return (
    <header className="masthead">
      <Button label={APP.skip} className="skip" onClick={() => document.querySelector<HTMLElement>("h1")?.focus()} />
      <Link to={{ page: "" }} className="brand">
        <Say it={APP.name} />
      </Link>
      <Places />
      {hasViews && (
        <nav className="views" aria-label={say(APP.views)}>
          {VIEWS.map((offered) => (
            <Link
              key={offered}
              to={{ view: offered }}
              aria-current={offered === view ? "page" : undefined}
              onClick={offered === "present" ? enterFullScreen : undefined}
            >
              <Say it={APP[offered]} />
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
