import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { decodeFrame, encodeFrame } from '../../common/studio/frame.ts';
import { pageHeader, type Reply, type RequestName } from '../../common/studio/index.ts';
import { failureOf } from './files/failures.ts';
import { pathWithin } from './files/folder.ts';
import { handlers } from './handlers/index.ts';
import type { Host } from './host.ts';
import type { Page } from './page.ts';
import { isFramed } from './worker/protocol.ts';

export type StudioHandler = (request: Request) => Response | Promise<Response>;

/** Monaco, Plotly and TeX set styles inline. No script is inline, and nothing comes from or goes to another origin. */
const securityPolicy = (frames: string) =>
  [
    "default-src 'none'",
    "script-src 'self'",
    "worker-src 'self'",
    "connect-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    `frame-src ${frames}`,
    "frame-ancestors 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

async function answer(name: RequestName, request: Request, page: Page): Promise<Uint8Array<ArrayBuffer>> {
  try {
    const handler = handlers[name] as (request: unknown, page: Page) => unknown;
    const value = await handler(decodeFrame(await request.arrayBuffer()), page);
    return isFramed(value) ? value.frame : encodeFrame({ value: value ?? null } satisfies Reply);
  } catch (error) {
    return encodeFrame({ failure: failureOf(error) } satisfies Reply);
  }
}

/** The whole back end as one function, which both shells mount. `frames` is the one origin that the page may embed. */
export function studioHandler(host: Host, { base = '/', frames = "'none'" } = {}): StudioHandler {
  const app = new Hono().basePath(base);
  const headers = Object.entries({
    'content-security-policy': securityPolicy(frames),
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-resource-policy': 'same-origin',
    'referrer-policy': 'same-origin',
    'x-content-type-options': 'nosniff',
  });
  app.use(async (context, next) => {
    await next();
    for (const [name, value] of headers) context.res.headers.set(name, value);
  });

  app.on(['GET', 'POST'], '/api/:name{.+}', async ({ req, notFound, text }) => {
    const id = req.header(pageHeader);
    const name = req.param('name');
    if (!id) return text(`A request needs the ${pageHeader} header.`, 400);
    if (req.method === 'GET' && name === 'events') return host.page(id).events.open();
    if (req.method !== 'POST' || !Object.hasOwn(handlers, name)) return notFound();
    const frame = await answer(name as RequestName, req.raw, host.page(id));
    const headers = {
      'content-type': 'application/octet-stream',
      'content-length': String(frame.byteLength),
      // Chromium copies any other reply into a buffer of its own, in one task that is long enough to hold up typing.
      'cache-control': 'no-store',
    };
    return new Response(frame, { headers });
  });

  app.get('*', async ({ req, notFound }) => {
    const { studio } = host.installation;
    const file = join(studio, req.path.slice(base.length) || 'index.html');
    const bytes = pathWithin(studio, file) && (await readFile(file).catch(() => undefined));
    if (!bytes) return notFound();
    return new Response(bytes, { headers: { 'content-type': getMimeType(file) ?? 'application/octet-stream' } });
  });

  return (request) => app.fetch(request);
}
