// Serves dist/ on loopback, and says where.
import { createServer } from "node:http";
import sirv from "sirv";

const port = Number(process.argv[2]);
if (!Number.isInteger(port) || port < 1 || port > 65535) {
  console.error(`error: PORT is “${process.argv[2]}”, and must be a number from 1 to 65535`);
  process.exit(2);
}

createServer(sirv("dist", { dev: true }))
  .on("error", (error) => {
    console.error(`error: could not serve on port ${port}; choose another in PORT. ${error.message}`);
    process.exit(1);
  })
  .listen(port, "127.0.0.1", () => console.error(`==> Serving http://127.0.0.1:${port}/`));
