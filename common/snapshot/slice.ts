import { Edge, type Vertex, type Vertices } from './format.ts';

/** How firmly a slice holds a vertex. */
export const Strength = { None: 0, Consulted: 1, Contributed: 2 } as const;

/** A `Strength` for every vertex. */
export type Marks = Uint8Array;

export interface Seeds {
  contributed: Vertex[];
  consulted: Vertex[];
}

/**
 * Marks every vertex that the seeds depend on, and returns those vertices. It takes time in proportion to the slice,
 * so a caller with many selections can clear the returned vertices and use the same marks again.
 */
export function markUpstream({ firstEdge, edges }: Vertices, seeds: Seeds, marks: Marks): Vertex[] {
  const reached: Vertex[] = [];
  const reach = (vertex: Vertex, strength: number) => {
    if (marks[vertex] !== Strength.None || vertex === 0) return;
    marks[vertex] = strength;
    reached.push(vertex);
  };
  for (const seed of seeds.contributed) reach(seed, Strength.Contributed);
  for (let at = 0; at < reached.length; at++) {
    for (let edge = firstEdge[reached[at]], end = firstEdge[reached[at] + 1]; edge < end; edge++) {
      if ((edges[edge] & 3) !== Edge.Consulted) reach(edges[edge] >>> 2, Strength.Contributed);
    }
  }
  for (const seed of seeds.consulted) reach(seed, Strength.Consulted);
  for (let at = 0; at < reached.length; at++) {
    for (let edge = firstEdge[reached[at]], end = firstEdge[reached[at] + 1]; edge < end; edge++) {
      reach(edges[edge] >>> 2, Strength.Consulted);
    }
  }
  return reached;
}

export function upstream(vertices: Vertices, seeds: Seeds): Marks {
  const marks = new Uint8Array(vertices.kind.length);
  markUpstream(vertices, seeds, marks);
  return marks;
}

/** Marks every vertex that depends on the seeds. Edges point backwards, so one ascending pass is enough. */
export function downstream({ kind, firstEdge, edges }: Vertices, seeds: readonly Vertex[]): Marks {
  const marks = new Uint8Array(kind.length);
  let lowest = kind.length;
  for (const seed of seeds) {
    marks[seed] = Strength.Contributed;
    if (seed < lowest) lowest = seed;
  }
  for (let vertex = lowest + 1; vertex < kind.length; vertex++) {
    let strength = marks[vertex];
    for (let at = firstEdge[vertex], end = firstEdge[vertex + 1]; at < end && strength < Strength.Contributed; at++) {
      const reached = marks[edges[at] >>> 2];
      if (reached !== Strength.None) strength = (edges[at] & 3) === Edge.Consulted ? Strength.Consulted : reached;
    }
    marks[vertex] = strength;
  }
  return marks;
}
