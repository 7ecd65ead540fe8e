// Starts the page's own compiled program a second time, as a worker. The first message brings it.
addEventListener(
  "message",
  (/** @type {MessageEvent<[glue: string, module: WebAssembly.Module]>} */ { data: [glue, module] }) =>
    import(glue).then(({ default: newGlue }) => newGlue().init({ module_or_path: module })).catch(reportError),
  { once: true },
);
