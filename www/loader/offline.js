// Registers the service worker. It tells the page of a waiting version by a `finita-update` event, and lets that
// version in when the page answers with `finita-accept`.

/** @type {() => Promise<void>} */
async function register() {
  const workers = navigator.serviceWorker;
  const registration = await workers.register("service-worker.js");
  const offer = () => {
    if (!registration.waiting || !workers.controller) return;
    document.documentElement.dataset.update = "ready";
    dispatchEvent(new Event("finita-update"));
  };
  const watch = () => registration.installing?.addEventListener("statechange", offer);
  offer();
  watch();
  registration.addEventListener("updatefound", watch);
  addEventListener("finita-accept", () => registration.waiting?.postMessage("accept"));
  // Every tab reloads, so that none goes on with parts of two versions.
  let controller = workers.controller;
  workers.addEventListener("controllerchange", () => {
    if (controller) location.reload();
    controller = workers.controller;
  });
  document.addEventListener("visibilitychange", () => registration.update().catch(() => {}));
}

/** Where workers are missing or blocked, the page works all the same, but only online.
 * @type {() => Promise<void>} */
export const keepOffline = () => register().catch(() => {});
