// The script of an exported page.
import { type PageDetails, pageIds } from '../../common/page.ts';
import { Snapshot } from '../../common/snapshot/index.ts';
import { decompress, unpackSnapshot } from '../../common/snapshot/unpack.ts';
import type { PlotlyLoader } from './context.ts';
import { mountReader } from './index.ts';
import './page.css';

type Plotly = Awaited<ReturnType<PlotlyLoader>>;

function bytesOf(id: string): Uint8Array<ArrayBuffer> {
  const text = atob(document.getElementById(id)?.textContent ?? '');
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

const textOf = async (id: string) => new TextDecoder().decode(await decompress(bytesOf(id)));

/** The page's policy lists this script's hash, so no other text could be run this way. */
async function runPlotly(): Promise<Plotly> {
  const script = document.createElement('script');
  script.textContent = await textOf(pageIds.plotly);
  document.head.append(script);
  script.remove();
  return (window as unknown as { Plotly: Plotly }).Plotly;
}

async function start(root: HTMLElement): Promise<void> {
  const [data, details] = await Promise.all([unpackSnapshot(bytesOf(pageIds.snapshot)), textOf(pageIds.details)]);
  let plotly: Promise<Plotly> | undefined;
  mountReader(root, {
    ...(JSON.parse(details) as PageDetails),
    snapshot: new Snapshot(data),
    frame: 'page',
    loadPlotly: () => (plotly ??= runPlotly()),
  });
}

function apologise(root: HTMLElement, cause: unknown): void {
  const notice = document.createElement('p');
  notice.className = 'hw-page-failure';
  notice.setAttribute('role', 'alert');
  notice.textContent =
    typeof DecompressionStream === 'undefined'
      ? 'This browser is too old to show where the values on this page come from. The page can still be read.'
      : 'This file is damaged, so it cannot show where its values come from. Ask its author for another copy.';
  root.before(notice);
  console.error(cause);
}

const root = document.getElementById(pageIds.root);
if (root) start(root).catch((cause) => apologise(root, cause));
