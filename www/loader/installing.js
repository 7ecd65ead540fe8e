// Tells the page how Finita can be installed, in `data-install`: by the browser's prompt, which a `finita-install` event
// shows, or from Safari's Share menu.

/** @returns {void} */
export function watchInstalling() {
  const { dataset } = document.documentElement;
  const isInstalled = matchMedia("(display-mode: standalone)").matches;
  if (navigator.vendor.startsWith("Apple") && !isInstalled) dataset.install = "share";

  /** @type {(Event & { prompt?: () => Promise<unknown> }) | undefined} */
  let offer;
  addEventListener("beforeinstallprompt", (event) => {
    event.preventDefault();
    offer = event;
    dataset.install = "prompt";
    dispatchEvent(new Event("finita-installable"));
  });
  addEventListener("finita-install", () => {
    delete dataset.install;
    offer?.prompt?.().catch(() => {});
  });
}
