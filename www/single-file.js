// Starts finita.html from the parts that it holds, since a page on disk may load no other file.
/** @type {{ fonts: Record<string, string>, wasm: string, glue: string, worker: string }} */
const { fonts, wasm, glue, worker } = JSON.parse(document.getElementById("parts")?.textContent ?? "");

// Exports fetch the fonts that they carry.
const load = fetch;
window.fetch = (address, options) => load(fonts[String(address)] ?? address, options);

// The program looks at these two elements to start a worker.
document.head.append(Object.assign(document.createElement("link"), { rel: "modulepreload", href: glue }));
document.querySelector("meta[name=worker]")?.setAttribute("content", URL.createObjectURL(new Blob([worker], { type: "text/javascript" })));

import(glue).then(({ default: start }) => start({ module_or_path: wasm }));
