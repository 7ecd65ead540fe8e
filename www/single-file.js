// Starts finita.html from the parts that it holds, since a page on disk may load no other file.
/** @type {{ files: Record<string, string>, wasm: string, glue: string, worker: string }} */
const { files, wasm, glue, worker } = JSON.parse(document.getElementById("parts")?.textContent ?? "");

// The program fetches the classes of the course, and the fonts that exports carry.
const load = fetch;
window.fetch = (address, options) => load(files[String(address)] ?? address, options);

// The program looks at these two elements to start a worker.
document.head.append(Object.assign(document.createElement("link"), { rel: "modulepreload", href: glue }));
document.querySelector("meta[name=worker]")?.setAttribute("content", URL.createObjectURL(new Blob([worker], { type: "text/javascript" })));

import(glue).then(({ default: newGlue }) => newGlue().init({ module_or_path: wasm })).catch(reportError);
