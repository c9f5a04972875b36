import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { StudioHandler } from '../handler.ts';

/** A server on 127.0.0.1 whose every address begins with a secret. */
export interface Loopback {
  origin: string;
  /** `/TOKEN/`. */
  base: string;
  serve(handler: StudioHandler): void;
  close(): Promise<void>;
}

function beginsWith(path: string, secret: string): boolean {
  const [given, wanted] = [Buffer.from(path.slice(0, secret.length)), Buffer.from(secret)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}

/**
 * The token keeps out other users and programs on the machine. The Host header keeps out a web site whose name has
 * been pointed at 127.0.0.1, and the Origin header any other page, even one that has learned the token.
 */
export async function listenOnLoopback(port: number): Promise<Loopback> {
  const server = createServer({ requestTimeout: 0, keepAliveTimeout: 0 });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  const { origin, host } = new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  const base = `/${randomBytes(24).toString('base64url')}/`;
  return {
    origin,
    base,
    serve(handler) {
      const listener = getRequestListener(handler, { overrideGlobalObjects: false });
      server.on('request', (request, response) => {
        const { headers, url = '' } = request;
        const isOwn = headers.host === host && (headers.origin ?? origin) === origin;
        if (isOwn && beginsWith(url, base)) return listener(request, response);
        if (isOwn && beginsWith(`${url}/`, base)) return response.writeHead(308, { location: base }).end();
        response.writeHead(403, { 'content-type': 'text/plain; charset=utf-8' });
        return response.end('Open the full address that `headwater studio` printed. It changes at each launch.\n');
      });
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
