import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findHome, installationAt } from '../index.ts';
import { connectPage, dist, eventually, temporaryFolder } from '../testing/open-host.ts';
import { serveStudio } from './serve.ts';

async function serve() {
  const root = temporaryFolder();
  const home = findHome({ HEADWATER_HOME: temporaryFolder() });
  const served = await serveStudio({
    installation: installationAt(dist),
    home,
    opening: { root, file: null },
    port: 0,
  });
  onTestFinished(() => served.close());
  return { url: new URL(served.url), root };
}

/** Unlike `fetch`, this sends the path and the Host header as they are given. */
const statusOf = ({ port }, path, headers = {}) =>
  new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, path, headers, agent: false };
    httpRequest(options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });

test('it answers only its own token, Host and origin, and serves only its own files', async () => {
  const [{ url }, other] = [await serve(), await serve()];
  const { pathname: base, origin, port, hostname } = url;
  expect([hostname, base === other.url.pathname]).toEqual(['127.0.0.1', false]);
  expect(await statusOf(url, base, { origin })).toBe(200);
  expect(await statusOf(url, base.slice(0, -1))).toBe(308);
  for (const path of ['/', '/studio.js', '/api/events', other.url.pathname])
    expect(await statusOf(url, path)).toBe(403);
  for (const headers of [{ host: `studio.test:${port}` }, { origin: other.url.origin }, { origin: 'null' }]) {
    expect(await statusOf(url, base, headers)).toBe(403);
  }
  for (const path of ['../worker.cjs', '..%2fworker.cjs', '%2e%2e/worker.cjs', 'vendor', '%00']) {
    expect(await statusOf(url, base + path)).toBeOneOf([400, 404]);
  }
  expect(await statusOf(url, `${base}api/events`)).toBe(400);
  const policy = (await fetch(url)).headers.get('content-security-policy');
  expect(policy).toMatch(/default-src 'none'; script-src 'self';.*connect-src 'self';.*frame-ancestors 'none'/);
});

test('a malformed request fails, and the host goes on', async () => {
  const { url } = await serve();
  const post = (name, body) => fetch(`${url}api/${name}`, { method: 'POST', headers: { 'headwater-page': 'a' }, body });
  expect((await post('constructor', '')).status).toBe(404);
  const reply = await post('files/read', 'nonsense');
  expect(reply.headers.get('cache-control')).toBe('no-store');
  expect(await reply.text()).toContain('"failure"');
  const page = await connectPage(url.href);
  await expect(page.request('files/read', { path: 5 })).rejects.toMatchObject({ code: 'failed' });
  expect((await page.request('session/get')).shell).toBe('browser');
});

test('only a form from the picker itself picks, and it asks before replacing', async () => {
  const { url } = await serve();
  const page = await connectPage(url.href);
  const elsewhere = temporaryFolder({ 'taken.html': '', '<b>.html': '', 'other.txt': '' });
  const picking = page.request('place/pick', { purpose: 'export', suggested: 'a.html' });
  await eventually(() => expect(page.heard.picker).toHaveLength(1));
  const frame = new URL(page.heard.picker[0].url);
  const submit = (fields, headers = { origin: frame.origin }) =>
    fetch(frame, { method: 'POST', headers, body: new URLSearchParams({ folder: elsewhere, ...fields }) });

  expect(frame.origin).not.toBe(url.origin);
  for (const headers of [{ origin: url.origin }, {}])
    expect((await submit({ name: 'a.html' }, headers)).status).toBe(403);
  const listing = await (await fetch(`${frame}?folder=${encodeURIComponent(elsewhere)}`)).text();
  expect(['&lt;b&gt;.html', '<b>.html', 'other.txt'].map((text) => listing.includes(text))).toEqual([
    true,
    false,
    false,
  ]);
  expect(await (await submit({ name: 'missing/a' })).text()).toContain('There is no folder');
  expect(await (await submit({ name: 'taken' })).text()).toContain('Replace it?');
  await submit({ name: 'taken.html', replace: join(elsewhere, 'taken.html') });
  expect(await picking).toMatchObject({ path: join(elsewhere, 'taken.html'), inside: null });

  const cancelled = page.request('place/pick', { purpose: 'open-file' });
  await eventually(() => expect(page.heard.picker).toHaveLength(3));
  await page.request('place/cancel');
  expect(await cancelled).toBeNull();
});
