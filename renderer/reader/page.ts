// The reader, as an exported page runs it.
import { type PageDetails, pageIds } from '../../common/page.ts';
import { Snapshot } from '../../common/snapshot/index.ts';
import { unpackSnapshot } from '../../common/snapshot/unpack.ts';
import type { PlotlyLoader } from './context.ts';
import { mountReader } from './index.ts';
import { apologise, blockBytes, blockText, runBlock } from './page-blocks.ts';
import './page.css';

type Plotly = Awaited<ReturnType<PlotlyLoader>>;

async function runPlotly(): Promise<Plotly> {
  await runBlock(pageIds.plotly);
  return (window as unknown as { Plotly: Plotly }).Plotly;
}

async function start(root: HTMLElement): Promise<void> {
  const [data, details] = await Promise.all([unpackSnapshot(blockBytes(pageIds.snapshot)), blockText(pageIds.details)]);
  let plotly: Promise<Plotly> | undefined;
  mountReader(root, {
    ...(JSON.parse(details) as PageDetails),
    snapshot: new Snapshot(data),
    frame: 'page',
    loadPlotly: () => (plotly ??= runPlotly()),
  });
}

const root = document.getElementById(pageIds.root);
if (root) start(root).catch(apologise);
