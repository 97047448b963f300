// Serves the demo, the docs and the built files on loopback. PORT picks the port; 0 takes a free one.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname } from "node:path";
import { renderDocs } from "./docs.mjs";
import { receiveOrder } from "./order.mjs";

const TYPES = {
  ".html": "text/html",
  ".md": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
};
const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'";

/** Plain names only, so that no path leads out of these folders. */
function fileFor(path) {
  if (
    /^\/((dist|dist\/locales|docs|docs\/guide|docs\/reference)\/\w[\w.-]*|README\.md)$/.test(path)
  )
    return new URL(`..${path}`, import.meta.url);
  if (/^\/(\w[\w.-]*)?$/.test(path))
    return new URL(`web/${path.slice(1) || "index.html"}`, import.meta.url);
}

async function answerOrder(request, response) {
  const [status, answer] = await receiveOrder(request);
  response.writeHead(status, {
    "Content-Type": "application/json",
    "Content-Security-Policy": POLICY,
  });
  response.end(JSON.stringify(answer));
}

const server = createServer(async (request, response) => {
  if (request.method === "POST" && request.url === "/order") {
    return answerOrder(request, response).catch(() => response.destroy());
  }
  const file = fileFor(request.url.split("?")[0]);
  const type = file && TYPES[extname(file.pathname)];
  const bytes = type && (await readFile(file).catch(() => undefined));
  const body = bytes && file.pathname.endsWith(".md") ? renderDocs(String(bytes)) : bytes;
  response.writeHead(body ? 200 : 404, {
    "Content-Type": `${body ? type : "text/plain"}; charset=utf-8`,
    "Content-Security-Policy": POLICY,
  });
  response.end(body ?? "Not found");
});

server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${server.address().port}/`);
});
