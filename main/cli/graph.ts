import { Snapshot } from '../../common/snapshot/index.ts';
import { viewOf } from '../../common/studio/graph.ts';
import { graphAsDot, graphAsJson } from '../../common/studio/graph-files.ts';
import { Explorer } from '../explorer/index.ts';
import { takeSnapshot } from '../runtime/index.ts';
import { CommandDocument } from './document.ts';
import type { Jobs } from './jobs.ts';
import { printPieces, progress } from './output.ts';
import { selectedPlace } from './select.ts';

export function graph(job: Jobs['graph']): void {
  const document = new CommandDocument(job);
  const finished = document.evaluate(document.readLayout());
  const taken = document.contract(finished, () => takeSnapshot(finished.run));
  const snapshot = new Snapshot(taken.data);
  const places = job.select.map((path) => selectedPlace(snapshot, path));
  progress('Following the graph');
  const explorer = new Explorer(finished.run, taken);
  const view = { ...viewOf({ kind: 'slice', places }, job.nodes), edges: job.edges };
  const listing = job.raw ? explorer.raw(view) : explorer.picture(view);
  printPieces(job.format === 'json' ? graphAsJson(listing) : graphAsDot(listing));
}
