import type { Texts } from "./message";

export const CLI = {
  usage: [
    `Usage:
  izravnava [--port N]               serve the workbook on this computer
  izravnava solve FILE               print the worked solution of a problem file or a GNU Gama file
  izravnava solve FILE --json        print every quantity, in metres and radians
  izravnava solve FILE --json --all  include matrices of over 10,000 entries

Options: --lang en|sl, --help, --version`,
    `Uporaba:
  izravnava [--port N]                   zažene delovni zvezek na tem računalniku
  izravnava solve DATOTEKA               izpiše rešitev za datoteko z nalogo ali datoteko GNU Gama
  izravnava solve DATOTEKA --json        izpiše vse količine v metrih in radianih
  izravnava solve DATOTEKA --json --all  izpiše tudi matrike z več kot 10.000 elementi

Možnosti: --lang en|sl, --help, --version`,
  ],
  badArguments: ["These arguments are not understood: {text}", "Teh argumentov ne razumemo: {text}"],
  badPort: [
    "--port takes a whole number from 0 to 65535, not “{text}”.",
    "--port zahteva celo število od 0 do 65535, ne »{text}«.",
  ],
  cannotListen: [
    "Port {port} cannot be used ({reason}). Choose another with --port.",
    "Vrat {port} ni mogoče uporabiti ({reason}). Druga izberite z možnostjo --port.",
  ],
  serving: ["Izravnava is at {address} (Ctrl+C stops it)", "Izravnava je na naslovu {address} (ustavite jo s Ctrl+C)"],
} satisfies Texts;
