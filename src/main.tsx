import "katex/dist/katex.min.css";
import "./ui/styles/index.css";
import { createRoot } from "react-dom/client";
import { watchForMissingParts } from "./state/missing-part";
import { useRoute } from "./state/route";
import { App } from "./ui/app/App";
import { loadAhead, loadFirstPage } from "./ui/app/loading";

const FACES = [
  '1em "Source Serif"',
  'italic 1em "Source Serif"',
  "1em Figures",
  "1em KaTeX_Main",
  "bold 1em KaTeX_Main",
  "italic 1em KaTeX_Math",
  "bold italic 1em KaTeX_Math",
].concat([1, 2, 3, 4].map((size) => `1em KaTeX_Size${size}`));
const FONT_PATIENCE = 3000;
/** Fetching the rest of the app, for the next page and for offline use, can wait until the page is read. */
const OFFLINE_DELAY = 1200;

watchForMissingParts();

// Text set in a stand-in font would shift when the real one arrives.
const fonts = Promise.allSettled(FACES.map((face) => document.fonts.load(face, "ačσ")));
void Promise.allSettled([
  loadFirstPage(useRoute.getState().page),
  Promise.race([fonts, new Promise((resolve) => setTimeout(resolve, FONT_PATIENCE))]),
]).then(() => {
  createRoot(document.getElementById("root") as HTMLElement).render(<App />);
  setTimeout(loadAhead, OFFLINE_DELAY);
  if (import.meta.env.PROD) setTimeout(() => void import("./ui/app/offline"), OFFLINE_DELAY);
});
