import type { GraphNode } from '../../../common/studio/graph.ts';
import { natureOf } from './wording.ts';

/** A vertex in a list: its value, what made it, and its line. */
export const VertexLine = ({ node }: { node: GraphNode }) => (
  <>
    <b>{node.label}</b> <span class="gx-nature">{natureOf(node)}</span>{' '}
    {node.source && <small>line {node.source.line}</small>}
  </>
);
