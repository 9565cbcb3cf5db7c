import { useMemo } from "react";
import type { Notation } from "../core/measure/print";
import { decimalMarkOf, type Language } from "../text/message";
import { go, useRoute } from "./route";
import { isTexts, readRecord, type RecordKind, updateRecord, useRecord } from "./storage";

export type Settings = Partial<Record<"language" | "angles" | "extraDigits" | "theme" | "publicAddress", string>>;

export const EXTRA_DIGITS = [0, 1, 2, 3, 4];

export const SETTINGS_RECORD: RecordKind<Settings> = { empty: {}, isSound: isTexts };

export function useSettings(): Settings {
  return useRecord(SETTINGS_RECORD, "settings");
}

export function readSettings(): Settings {
  return readRecord(SETTINGS_RECORD, "settings");
}

export function changeSettings(change: Settings): void {
  updateRecord(SETTINGS_RECORD, "settings", (settings) => ({ ...settings, ...change }));
  // The address wins over the settings, so it has to follow the reader's choice.
  if (change.angles && useRoute.getState().params.angles) go({ params: { angles: change.angles } }, true);
}

const BROWSER_LANGUAGES = navigator.languages.map((tag) => tag.slice(0, 2).toLowerCase());

/** The address's language, else the reader's choice, else the browser's. */
function languageOf(asked: string | undefined, { language }: Settings): Language {
  return [asked, language, ...BROWSER_LANGUAGES].find((tag) => tag === "en" || tag === "sl") ?? "en";
}

export function useLanguage(): Language {
  const asked = useRoute(({ params }) => params.lang);
  return languageOf(asked, useSettings());
}

export function chooseLanguage(language: Language): void {
  changeSettings({ language });
  if (useRoute.getState().params.lang) go({ params: { lang: language } }, true);
}

export function useNotation(): Notation {
  const language = useLanguage();
  const { angles: chosen, extraDigits } = useSettings();
  const angles = useRoute(({ params }) => params.angles) ?? chosen;
  return useMemo(
    () => ({
      decimalMark: decimalMarkOf(language),
      angles: angles === "gon" ? "gon" : "degrees",
      extraDigits: EXTRA_DIGITS.find((digits) => String(digits) === extraDigits) ?? 0,
    }),
    [language, angles, extraDigits],
  );
}
