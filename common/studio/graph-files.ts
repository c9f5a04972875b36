// The graph as DOT and as JSON, for the studio and the command line. Both are written in pieces, so any size will do.
import { printable } from '../format-diagnostic.ts';
import type { EdgeKind, GraphCounts, GraphEdge, GraphGroup, GraphNode, NodeKind } from './graph.ts';

export const graphFormatVersion = 1;

/** A picture, or a raw graph too large to hold. `groups` is read only after all the `nodes`. */
export interface GraphListing {
  counts: GraphCounts;
  nodes: Iterable<GraphNode>;
  edges: Iterable<GraphEdge>;
  groups: Iterable<GraphGroup>;
}

/** Places and offsets mean something only within one run, so a file has paths and lines instead. */
function stored({ place: _, source, ...node }: GraphNode) {
  if (!source) return node;
  return { ...node, source: { file: source.span.file, line: source.line, column: source.column, text: source.text } };
}

function* jsonList<Item>(key: string, items: Iterable<Item>, form: (item: Item) => object): Iterable<string> {
  yield `,\n"${key}":[`;
  let separator = '\n';
  for (const item of items) {
    yield separator + JSON.stringify(form(item));
    separator = ',\n';
  }
  yield '\n]';
}

export function* graphAsJson({ counts, nodes, edges, groups }: GraphListing): Iterable<string> {
  yield `{"version":${graphFormatVersion},"counts":${JSON.stringify(counts)}`;
  yield* jsonList('nodes', nodes, stored);
  yield* jsonList('edges', edges, (edge) => edge);
  yield* jsonList('groups', groups, (group) => group);
  yield '}\n';
}

/** Graphviz gives a meaning to backslashes and to HTML entities, even in a quoted string. */
const escaped = (text: string): string =>
  printable(text.replace(/\s/g, ' ')).replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;');

const quoted = (...lines: string[]): string => `"${lines.map(escaped).join('\\n')}"`;

const edgeLooks: Record<EdgeKind, string> = {
  operand: 'style=solid',
  control: 'style=dashed, arrowhead=empty, color="#a8620a"',
  consulted: 'style=dotted, arrowhead=odot, color="#9a4d86"',
};

const nodeLooks: Partial<Record<NodeKind, string>> = {
  operation: 'style=rounded',
  literal: 'shape=plaintext',
  closure: 'shape=hexagon',
  choice: 'style="rounded,dashed"',
  junction: 'shape=diamond',
  library: 'shape=component',
};

function dotNode({ id, kind, vertex, label, caption, source, path }: GraphNode): string {
  const look = vertex === undefined && kind !== 'library' ? 'shape=box3d' : nodeLooks[kind];
  const where = source ? `${source.span.file}:${source.line}:${source.column}` : path;
  // Graphviz reads a tooltip's backslashes twice.
  const attributes = [
    `label=${quoted(label, caption)}`,
    look,
    where && `tooltip=${quoted(where.replaceAll('\\', '\\\\'))}`,
  ];
  return `  ${quoted(id)} [${attributes.filter(Boolean).join(', ')}];\n`;
}

export function* graphAsDot({ counts, nodes, edges, groups }: GraphListing): Iterable<string> {
  yield `// ${counts.drawn} vertices drawn, ${counts.bundled} bundled and ${counts.folded} folded, of ${counts.run}.\n`;
  yield '// Operand edges are solid, control edges dashed, and consulted edges dotted.\n';
  yield 'digraph dependence {\n  rankdir=LR;\n  fontname=Helvetica;\n  node [shape=box, fontname=Helvetica];\n';
  const members = new Map<string, string[]>();
  for (const node of nodes) {
    yield dotNode(node);
    if (node.group) members.get(node.group)?.push(node.id) ?? members.set(node.group, [node.id]);
  }
  for (const { id, title } of groups) {
    yield `  subgraph ${quoted(`cluster ${id}`)} {\n    label=${quoted(title)};\n`;
    for (const member of members.get(id) ?? []) yield `    ${quoted(member)};\n`;
    yield '  }\n';
  }
  for (const { from, to, kind } of edges) yield `  ${quoted(from)} -> ${quoted(to)} [${edgeLooks[kind]}];\n`;
  yield '}\n';
}
