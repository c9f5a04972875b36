import { emptyLayout } from '../../common/layout.ts';
import { Snapshot, valueJson, valueText } from '../../common/snapshot/index.ts';
import { takeSnapshot } from '../runtime/index.ts';
import { CommandDocument } from './document.ts';
import type { Jobs } from './jobs.ts';
import { printLines, printPieces } from './output.ts';

export function run(job: Jobs['run']): void {
  const document = new CommandDocument(job);
  // Only the output is printed, so the snapshot has no need of the inputs.
  const finished = document.evaluate({ ...emptyLayout, inputs: [] });
  const snapshot = new Snapshot(document.contract(finished, () => takeSnapshot(finished.run).data));
  if (job.json) printPieces(['{"value":', valueJson(snapshot, snapshot.output), '}\n']);
  else printLines([valueText(snapshot, snapshot.output)]);
}
