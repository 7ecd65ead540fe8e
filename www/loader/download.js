/** The host has answered, but not with the module. */
export class Refusal extends Error {}

/** @type {(address: string) => Promise<WebAssembly.Module>} */
export async function compiled(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Refusal(`${address}: ${response.status}`);
  const type = response.headers.get("content-type");
  if (type?.startsWith("text/html")) throw new Refusal(`${address}: a page came in its place`);
  return type === "application/wasm" ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}
