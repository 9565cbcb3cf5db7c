import { registerSW } from "virtual:pwa-register";
import { notify } from "../../state/notices";
import { phrase } from "../../text/message";
import { APP } from "../../text/page";

let isAsked = false;

const update = registerSW({
  onNeedRefresh: () => {
    const run = (): void => {
      isAsked = true;
      void update();
    };
    notify({ key: "update", phrases: [phrase(APP.update)], action: { label: APP.reload, run } });
  },
  // The new release takes over every tab at once, but only the one that asked for it reloads.
  onNeedReload: () => {
    if (isAsked) location.reload();
    else
      notify({
        key: "update",
        phrases: [phrase(APP.update)],
        action: { label: APP.reload, run: () => location.reload() },
      });
  },
});
