// A static host on loopback, as plain as the ones that lecturers have.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
};

export interface Server {
  origin: string;
  close(): void;
}

/** Serves `folder` under each of `subPaths`, which begin and end with `/`. */
export async function serve(folder: string, subPaths: string[]): Promise<Server> {
  const server = createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url ?? "", "http://127.0.0.1");
      const subPath = subPaths.find((it) => pathname.startsWith(it));
      const name = decodeURIComponent(pathname.slice(subPath?.length)) || "index.html";
      if (subPath === undefined || name.includes("..")) throw new Error("outside the site");
      const body = await readFile(join(folder, name));
      const type = TYPES[extname(name)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type, "content-length": body.length }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
