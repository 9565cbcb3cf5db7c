/** Set while the presenter leaves full screen with F, which unlike Escape does not end the presentation. */
let isSwitchingOff = false;

export function enterFullScreen(): void {
  // A browser may refuse; the presentation then fills the window.
  document.documentElement.requestFullscreen?.().catch(() => undefined);
}

export function exitFullScreen(): void {
  if (!document.fullscreenElement) return;
  isSwitchingOff = true;
  void document.exitFullscreen();
}

export function toggleFullScreen(): void {
  if (document.fullscreenElement) exitFullScreen();
  else enterFullScreen();
}

/** In full screen the browser keeps Escape to itself, so the end of full screen is the only sign that it was pressed. */
export function onFullScreenEscape(listener: () => void, signal: AbortSignal): void {
  const onChange = (): void => {
    if (!document.fullscreenElement && !isSwitchingOff) listener();
    isSwitchingOff = false;
  };
  isSwitchingOff = false;
  document.addEventListener("fullscreenchange", onChange, { signal });
}
