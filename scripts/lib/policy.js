import { createHash } from "node:crypto";

/** A hash as policies and `integrity` write it.
 * @type {(content: string | Buffer) => string} */
export const hash = (content) => `sha256-${createHash("sha256").update(content).digest("base64")}`;

/** A page that may run its own inline scripts and styles, and load other things only from `sources`.
 * @type {(page: string, sources: string) => string} */
export function withPolicy(page, sources) {
  /** @type {(tag: string) => string} */
  const inline = (tag) => [...page.matchAll(new RegExp(`<${tag}[^>]*>([^<][^]*?)</${tag}>`, "g"))].map((match) => ` '${hash(match[1])}'`).join("");
  const policy = [
    "default-src 'none'",
    `script-src ${sources} 'wasm-unsafe-eval'${inline("script")}`,
    // Positions and sizes are set in style attributes.
    `style-src 'self'${inline("style")}; style-src-attr 'unsafe-inline'`,
    `img-src ${sources} blob:`,
    ...["font", "connect", "worker", "manifest"].map((kind) => `${kind}-src ${sources}`),
    "base-uri 'none'; form-action 'none'",
  ].join("; ");
  return page
    .replace(/<meta http-equiv="Content-Security-Policy"[^>]*>/, "")
    .replace(/<meta charset[^>]*>/, `$&<meta http-equiv="Content-Security-Policy" content="${policy}">`);
}
