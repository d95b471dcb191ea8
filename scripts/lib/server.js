// A static host on loopback, with no special headers. Usage: node server.js FOLDER PORT [PATH]
// If the port is taken, it takes a free one.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";

const [folder, port, base = "/"] = process.argv.slice(2);

/** @type {Record<string, string>} */
const TYPES = { ".html": "text/html; charset=utf-8", ".js": "text/javascript", ".wasm": "application/wasm", ".woff2": "font/woff2" };

const server = createServer(async (request, response) => {
  try {
    const path = posix.normalize(new URL(request.url ?? "/", "http://localhost").pathname).replace(/\/$/, "/index.html");
    if (!path.startsWith(base)) throw new Error("outside the site");
    const body = await readFile(join(folder, path.slice(base.length)));
    response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "text/plain; charset=utf-8" }).end(body);
  } catch {
    response.writeHead(404).end("Not found");
  }
});

server.once("error", () => server.listen(0, "127.0.0.1"));
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Factorial Blocks is at http://127.0.0.1:${address.port}${base}`);
});
server.listen(Number(port), "127.0.0.1");
