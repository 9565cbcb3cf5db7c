export function enterFullScreen(): void {
  // A browser may refuse; the presentation then fills the window.
  document.documentElement.requestFullscreen?.().catch(() => undefined);
}
