// Shows that the page is loading until the program takes its place, or says why that cannot be; and says what a starter
// is waiting for. It runs before the program has come, so it has texts of its own, and keeps to syntax that a browser
// too old for the program can read.
(function () {
  /** @typedef {"loading" | "waiting" | "incomplete" | "unreached" | "unsupported" | "onDisk"} Situation */
  /** @type {Record<string, Record<Situation | "retry", string>>} */
  const TEXTS = {
    en: {
      loading: "Loading…",
      waiting: "Loading the rest of Finita…",
      incomplete: "The rest of Finita could not be loaded. Check your connection. Nothing is lost.",
      unreached: "Finita could not be loaded. Check your connection. Your saved work is safe.",
      unsupported: "This browser cannot run Finita, which needs WebAssembly. Update the browser, or allow WebAssembly for this site. On an iPhone, Lockdown Mode turns it off.",
      onDisk: "This page needs a web server. To open Finita from a disk, use finita.html.",
      retry: "Try again",
    },
    es: {
      loading: "Cargando…",
      waiting: "Cargando el resto de Finita…",
      incomplete: "No se pudo cargar el resto de Finita. Revisa tu conexión. No se ha perdido nada.",
      unreached: "No se pudo cargar Finita. Revisa tu conexión. Tu trabajo guardado está a salvo.",
      unsupported: "Este navegador no puede ejecutar Finita, que necesita WebAssembly. Actualiza el navegador o permite WebAssembly en este sitio. En un iPhone, el modo de aislamiento lo desactiva.",
      onDisk: "Esta página necesita un servidor web. Para abrir Finita desde un disco, usa finita.html.",
      retry: "Reintentar",
    },
    pt: {
      loading: "Carregando…",
      waiting: "Carregando o resto do Finita…",
      incomplete: "Não foi possível carregar o resto do Finita. Verifique a sua conexão. Nada foi perdido.",
      unreached: "Não foi possível carregar o Finita. Verifique a sua conexão. O seu trabalho salvo está seguro.",
      unsupported: "Este navegador não consegue executar o Finita, que precisa de WebAssembly. Atualize o navegador ou permita WebAssembly neste site. No iPhone, o Modo de Bloqueio o desativa.",
      onDisk: "Esta página precisa de um servidor web. Para abrir o Finita de um disco, use finita.html.",
      retry: "Tentar de novo",
    },
  };

  /** @type {() => string | null} */
  function storedLanguage() {
    try {
      return localStorage.getItem("finita:lang");
    } catch {
      return null;
    }
  }

  /** The program's own choice: the link's, the last one chosen, or the browser's.
   * @type {() => string} */
  function language() {
    const tags = [new URLSearchParams(location.hash.slice(1)).get("lang"), storedLanguage(), ...navigator.languages];
    return tags.map((tag) => String(tag).toLowerCase().split(/[-_]/)[0]).find((code) => Object.keys(TEXTS).includes(code)) || "en";
  }

  /** @type {(tag: string, text: string) => HTMLElement} */
  const element = (tag, text) => Object.assign(document.createElement(tag), { textContent: text });

  const lang = language();
  const splash = Object.assign(element("div", ""), { className: "starting", lang });
  const bar = Object.assign(element("div", ""), { className: "arriving", lang });
  /** Whether the page has been parsed, and has had the splash. */
  let hasBegun = false;

  /** @type {(situation: Situation) => HTMLElement[]} */
  function told(situation) {
    const isLoading = situation === "loading" || situation === "waiting";
    const message = element("p", TEXTS[lang][situation]);
    message.setAttribute("role", isLoading ? "status" : "alert");
    if (isLoading) return [message, Object.assign(element("progress", ""), { ariaHidden: "true" })];
    if (situation === "unsupported" || situation === "onDisk") return [message];
    const onclick = situation === "incomplete" ? () => dispatchEvent(new Event("finita-retry")) : () => location.reload();
    return [message, Object.assign(element("button", TEXTS[lang].retry), { className: "primary", onclick })];
  }

  /** @type {(situation: Situation) => void} */
  function show(situation) {
    const place = splash.isConnected || !hasBegun ? splash : bar;
    place.textContent = "";
    if (place === splash) splash.append(element("b", "Finita"));
    else document.body.append(bar);
    place.append(...told(situation === "waiting" && place === splash ? "loading" : situation));
  }

  /** @type {() => void} */
  function showSplash() {
    const root = document.getElementById("finita") || document.body;
    root.textContent = "";
    root.append(splash);
    hasBegun = true;
  }

  /** @type {(error: unknown) => Situation} */
  function diagnose(error) {
    if (typeof WebAssembly === "undefined" || error instanceof SyntaxError) return "unsupported";
    // A download that is cut short, or a host's page in its place, does not compile either.
    const isRefused = error instanceof WebAssembly.CompileError && !/magic|end of|extends past|truncat/i.test(error.message);
    if (isRefused) return "unsupported";
    return location.protocol === "file:" ? "onDisk" : "unreached";
  }

  show(typeof WebAssembly === "undefined" ? "unsupported" : "loading");
  // That comes before DOMContentLoaded, and before any module runs.
  document.addEventListener("readystatechange", showSplash, { once: true });
  addEventListener("finita-loading", (event) => {
    const situation = /** @type {CustomEvent<Situation | "whole">} */ (event).detail;
    if (situation === "whole") bar.remove();
    else if (situation === "loading") showSplash();
    else show(situation);
  });
  addEventListener("error", (event) => {
    if (splash.isConnected || !hasBegun) show(diagnose(event.error));
  });
})();
