// node scripts/server.js FOLDER PORT: serves a folder on loopback, and says where.
import { serve } from "./lib/browser.js";

const [folder, port] = process.argv.slice(2);
try {
  console.log(`==> Serving ${(await serve(folder, Number(port))).address}`);
} catch (error) {
  console.error(`error: could not serve on port “${port}”; choose another in PORT. ${/** @type {Error} */ (error).message}`);
  process.exit(1);
}
