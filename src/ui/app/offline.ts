import { withFateOfWork } from "../../state/missing-part";
import { notify } from "../../state/notices";
import { APP } from "../../text/page";

/** Twice in a lecture, so that a corrected example reaches the pages that stay open through it. */
const UPDATE_INTERVAL = 20 * 60 * 1000;

/** The new release takes over every tab at once, but only the one that asked for it reloads. */
function reloadIntoNewRelease({ waiting }: ServiceWorkerRegistration): void {
  if (!waiting) return location.reload();
  waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
  waiting.postMessage({ type: "SKIP_WAITING" });
}

function offerUpdates(registration: ServiceWorkerRegistration): void {
  const offer = (): void => {
    const action = { label: APP.reload, run: () => reloadIntoNewRelease(registration) };
    notify({ key: "update", phrases: [withFateOfWork(APP.update)], action });
  };
  const offerOnceInstalled = (): void => {
    const { installing, active } = registration;
    // With no worker active yet, the one being installed is this very release.
    if (active) installing?.addEventListener("statechange", () => installing.state === "installed" && offer());
  };
  if (registration.waiting && registration.active) offer();
  offerOnceInstalled();
  registration.addEventListener("updatefound", offerOnceInstalled);
}

function keepLookingForUpdates(registration: ServiceWorkerRegistration): void {
  const look = (): void => {
    // Offline the look fails, and the next one comes when the connection is back.
    if (!document.hidden) registration.update().catch(() => undefined);
  };
  setInterval(look, UPDATE_INTERVAL);
  document.addEventListener("visibilitychange", look);
  addEventListener("online", look);
}

// Over plain HTTP, and where the browser refuses a service worker, the app simply needs its host.
navigator.serviceWorker?.register("sw.js").then(
  (registration) => {
    // A blocker may answer with no registration.
    if (!registration) return;
    offerUpdates(registration);
    keepLookingForUpdates(registration);
  },
  () => undefined,
);
