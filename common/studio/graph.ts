import type { Span } from '../diagnostic.ts';
import type { Place, Vertex } from '../snapshot/format.ts';
import type { RunQuery } from './run.ts';

/** Strongest first, in the order of `Edge`. A path is of the kind of its weakest edge. */
export const edgeKinds = ['operand', 'control', 'consulted'] as const;
export type EdgeKind = (typeof edgeKinds)[number];

/** What is folded away unless a view asks for it. */
export type FoldKind = 'library' | 'plumbing' | 'junctions';

export type GraphFocus =
  /** The slice of some places, or of the whole output if there are none. */
  | { kind: 'slice'; places: Place[] }
  /** Every path between two vertices, in whichever direction there is one. */
  | { kind: 'paths'; ends: [Vertex, Vertex] };

/** All that decides a picture of one run. */
export interface GraphView {
  focus: GraphFocus;
  /** The kinds of edge to follow. */
  edges: EdgeKind[];
  unfolded: FoldKind[];
  /** About how many nodes to draw, beyond those asked for below. */
  room: number;
  /** Vertices whose own slices are added to the focus. */
  upstream: Vertex[];
  downstream: Vertex[];
  /** Vertices that get a node of their own, whatever they are. */
  shown: Vertex[];
  /** The id of a bundle or a library call, for each time that it was opened. */
  opened: string[];
}

export const viewOf = (focus: GraphFocus, room: number): GraphView => ({
  focus,
  edges: [...edgeKinds],
  unfolded: [],
  room,
  upstream: [],
  downstream: [],
  shown: [],
  opened: [],
});

/** A change to a view that takes the raw graph to work out. */
export type GraphStep =
  | { kind: 'upstream' | 'downstream' | 'show'; vertex: Vertex }
  /** Shows the vertices that are folded into the edge between two nodes. */
  | { kind: 'unfold'; from: string; to: string };

export type NodeKind =
  | 'input'
  | 'intermediate'
  | 'output'
  | 'operation'
  | 'literal'
  | 'closure'
  /** A list cell, dictionary, matrix or constructor. */
  | 'structure'
  /** A value as a branch or a lookup passed it on. */
  | 'choice'
  /** An active set, or a set of consulted vertices. */
  | 'junction'
  /** What the library computed for the calls at one point in the source. */
  | 'library';

export interface GraphSource {
  span: Span;
  line: number;
  column: number;
  /** On one line, and shortened. */
  text: string;
}

/** One vertex, or a bundle of vertices that were made alike. */
export interface GraphNode {
  /** `v` and its number for a vertex. */
  id: string;
  kind: NodeKind;
  /** Absent from a bundle. */
  vertex?: Vertex;
  /** How many vertices it stands for. */
  count: number;
  /** A vertex's value, shortened, or a bundle's size, such as `4,980 more`. */
  label: string;
  /** A few characters that tell it from its neighbours: an operator, a position, a column. */
  caption: string;
  operation: string;
  /** Absent for data, and for library code that no call of the author's encloses. */
  source?: GraphSource;
  /** Where the document shows it. */
  place?: Place;
  path?: string;
  group?: string;
  /** Nothing but consulted edges tie it to the focus. */
  consulted: boolean;
}

/** `to` depends on `from`: for a bundle, some vertex of it does. */
export interface GraphEdge {
  from: string;
  to: string;
  kind: EdgeKind;
  /** It stands for a path through vertices that are not drawn. */
  folded: boolean;
}

export interface GraphGroup {
  id: string;
  kind: 'input' | 'intermediate' | 'output';
  title: string;
}

/** The vertices in view are `drawn`, `bundled` or `folded`. The rest of the `run` are not in view. */
export interface GraphCounts {
  run: number;
  drawn: number;
  bundled: number;
  folded: number;
}

export interface GraphPicture {
  /** In the order of evaluation. */
  nodes: GraphNode[];
  edges: GraphEdge[];
  groups: GraphGroup[];
  counts: GraphCounts;
}

/** The first few of `count` vertices. */
export interface SomeVertices<Item = GraphNode> {
  count: number;
  first: Item[];
}

export type Neighbour = GraphNode & { edge: EdgeKind };

export interface VertexDetail {
  /** At greater length than its node's label. */
  value: string;
  /** Its raw edges, with nothing folded. */
  dependsOn: SomeVertices<Neighbour>;
  usedBy: SomeVertices<Neighbour>;
}

export interface GraphQueries {
  /** The picture of a view, after `step` if there is one. The answer's `view` has taken that step. */
  'graph/picture': (request: RunQuery & { view: GraphView; step?: GraphStep }) => {
    view: GraphView;
    picture: GraphPicture;
  };
  /** `skip` passes over that many neighbours on each side. */
  'graph/vertex': (request: RunQuery & { vertex: Vertex; skip: { dependsOn: number; usedBy: number } }) => VertexDetail;
  /** Searches the whole run, and puts the vertices in view first. */
  'graph/search': (request: RunQuery & { view: GraphView; text: string }) => SomeVertices;
}
