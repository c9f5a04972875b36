import { placeAt, Snapshot } from '../../../common/snapshot/index.ts';
import { type GraphPicture, type GraphView, viewOf } from '../../../common/studio/graph.ts';
import { type Run, takeSnapshot } from '../../runtime/index.ts';
import { runOf, type Setting } from '../../runtime/testing/run-source.ts';
import { Explorer } from '../index.ts';

export function exploreRun(run: Run) {
  const taken = takeSnapshot(run);
  const snapshot = new Snapshot(taken.data);
  const placeNamed = (path: string) => placeAt(snapshot, path) ?? Number.NaN;
  const view = (path?: string, changes: Partial<GraphView> = {}): GraphView => ({
    ...viewOf({ kind: 'slice', places: path ? [placeNamed(path)] : [] }, 36),
    ...changes,
  });
  const explorer = new Explorer(run, taken);
  const vertexAt = (path: string) => explorer.search(view(), path).first[0].vertex;
  return { run, snapshot, explorer, view, vertexAt };
}

export const explore = (source: string, setting?: Setting) => exploreRun(runOf(source, setting));

/** Each edge as `label -kind-> label`, sorted. */
export function edgeLines({ nodes, edges }: GraphPicture): string[] {
  const label = (id: string) => nodes.find((node) => node.id === id)?.label;
  return edges.map(({ from, to, kind }) => `${label(from)} -${kind}-> ${label(to)}`).sort();
}
