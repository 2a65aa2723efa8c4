import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { onTestFinished } from "vitest";

const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

/** Serves a built folder under `base`, with a strict content security policy. A test may hold back or fail a request. */
export async function servedFolder(folder, base = "/") {
  const site = {
    url: "",
    requests: [],
    /** Awaited before each answer. If it gives a status, that is the answer. */
    intercept: async (_path) => undefined,
  };
  const server = createServer(async ({ url }, response) => {
    const path = url.slice(base.length).replace(/\?.*/, "") || "index.html";
    if (url === "/favicon.ico") return response.writeHead(204).end();
    site.requests.push(path);
    try {
      const status = url.startsWith(base) ? await site.intercept(path) : 404;
      const body = status ? "" : readFileSync(join(folder, path));
      const policy = "default-src 'self'; require-trusted-types-for 'script'";
      response.writeHead(status ?? 200, {
        "content-type": types[extname(path)],
        "content-security-policy": policy,
      });
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  onTestFinished(() => server.close().closeAllConnections());
  site.url = `http://127.0.0.1:${server.address().port}${base}`;
  return site;
}
