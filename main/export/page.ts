import { createHash } from 'node:crypto';
import { pageIds } from '../../common/page.ts';
import type { SnapshotData } from '../../common/snapshot/index.ts';
import { compress, packSnapshot } from '../../common/snapshot/pack.ts';
import type { PageAssets } from './assets.ts';
import type { PreparedExport } from './prepare.ts';

const charts = new Set(['BarChart', 'LineChart', 'LinePlot', 'ScatterPlot']);

/** Mail programs and file previews show a page this way. */
const withoutScripts = 'Scripts are off here. Open this file in a browser to see where its values come from.';

const escapeText = (text: string) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const sha256 = (text: string) => createHash('sha256').update(text).digest('base64');
const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64');
const block = (id: string, text: string) => `<script type="application/octet-stream" id="${id}">${text}</script>`;
const comment = (text: string) => `<!--\n${text.replaceAll('--', '- -').trim()}\n-->`;

const hasChart = ({ constructors }: SnapshotData) => constructors.some(({ name }) => charts.has(name));

/**
 * Only the page's own scripts run, and nothing can be fetched. Styles may be inline because Plotly and TeX set them
 * that way, which is harmless while no address can be loaded.
 */
const securityPolicy = (scriptHashes: string[]) =>
  [
    "default-src 'none'",
    `script-src ${scriptHashes.map((hash) => `'sha256-${hash}'`).join(' ')}`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** The whole exported file. The document comes first, so that it shows while the rest is still being read. */
export function pageHtml({ title, snapshot, details }: PreparedExport, assets: PageAssets): string {
  const scripts = [{ id: pageIds.reader as string, ...assets.reader }];
  if (hasChart(snapshot)) scripts.push({ id: pageIds.plotly, ...assets.plotly() });
  const policy = securityPolicy([sha256(assets.loader), ...scripts.map(({ hash }) => hash)]);
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta http-equiv="x-dns-prefetch-control" content="off">',
    '<meta name="referrer" content="no-referrer">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="generator" content="Headwater">',
    `<title>${escapeText(title)}</title>`,
    // Without an icon of its own, a page on a web server makes the browser ask for one.
    '<link rel="icon" href="data:,">',
    `<style>${assets.style}</style>`,
    '</head>',
    '<body>',
    `<noscript><p class="hw-page-failure">${withoutScripts}</p></noscript>`,
    `<div id="${pageIds.root}">${assets.prerender(snapshot, details)}</div>`,
    block(pageIds.snapshot, base64(packSnapshot(snapshot))),
    block(pageIds.details, base64(compress(Buffer.from(JSON.stringify(details))))),
    ...scripts.flatMap(({ id, notice, packed }) => [comment(notice), block(id, packed)]),
    `<script>${assets.loader}</script>`,
    '</body>',
    '</html>',
    '',
  ].join('\n');
}
