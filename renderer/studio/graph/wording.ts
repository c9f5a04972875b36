import { pathOf } from '../../../common/snapshot/index.ts';
import type { GraphNode, NodeKind } from '../../../common/studio/graph.ts';
import { counted } from '../controls/wording.ts';
import type { Scene } from './state.ts';

export const vertices = (count: number): string => counted(count, 'vertex', 'vertices');

const kindNames: Record<NodeKind, string> = {
  input: 'input',
  intermediate: 'intermediate',
  output: 'output',
  operation: 'made',
  literal: 'literal',
  closure: 'closure',
  structure: 'container',
  choice: 'passed on',
  junction: '',
  library: 'library call',
};

/** What a node is and what made it, such as `out[0] by sum`. */
export function natureOf({ kind, operation, path, caption, count }: GraphNode): string {
  if (kind === 'library') return `library call, ${vertices(count)}`;
  const named = ['data', 'literal', ''].includes(operation) ? '' : operation;
  const what = path ?? (kind === 'input' ? caption : kindNames[kind]);
  const by = named && (kind === 'closure' ? `of ${named}` : `${kind === 'junction' ? 'at' : 'by'} ${named}`);
  return [what, by].filter(Boolean).join(' ');
}

export const whereOf = ({ source }: GraphNode): string => (source ? `${source.span.file}:${source.line}` : '');

export const spoken = (node: GraphNode): string =>
  [node.label, natureOf(node), node.source && `line ${node.source.line}`, node.consulted && 'consulted']
    .filter(Boolean)
    .join(', ');

/** A path into a chart is long, and its end says the most. */
const shortPath = (path: string): string =>
  path.length > 24 ? `…${path.slice(-22).replace(/^[^.[(]*\.?(?=.{8})/, '')}` : path;

export function subjectOf({ view: { focus }, run, picture }: Scene): string {
  if (focus.kind === 'paths')
    return picture.edges.length > 0 ? 'Paths between two vertices' : 'Neither vertex depends on the other';
  if (focus.places.length === 0) return 'The whole output';
  return focus.places.length > 1
    ? `${focus.places.length} selected values`
    : `Slice of ${shortPath(pathOf(run.snapshot, focus.places[0]))}`;
}

/** Says what the picture leaves out. */
export function tallyOf({ picture: { counts } }: Scene): string {
  const { run, drawn, bundled, folded } = counts;
  const amounts = { bundled, folded, 'not in view': run - drawn - bundled - folded };
  const rest = Object.entries(amounts).flatMap(([name, count]) =>
    count ? `${count.toLocaleString('en')} ${name}` : [],
  );
  return [`${vertices(drawn)} drawn`, ...rest].join(', ');
}
