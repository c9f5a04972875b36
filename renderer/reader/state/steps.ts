import {
  explain,
  explainVertex,
  Kind,
  type Place,
  type Snapshot,
  type Step,
  type Vertex,
} from '../../../common/snapshot/index.ts';

/** A longer computation than this is worth showing, wherever it starts. */
const mostPlumbing = 200;

/** Whether a vertex is an index or a key that the program worked out from no data, such as a loop's `i + 1`. */
function isPlumbing(snapshot: Snapshot, vertex: Vertex): boolean {
  const { kind, firstEdge, edges } = snapshot.data.vertices;
  if (kind[vertex] === Kind.Boolean) return false;
  const reached = new Set([vertex]);
  for (const at of reached) {
    if (snapshot.inputCellsAt(at).length > 0) return false;
    for (let edge = firstEdge[at]; edge < firstEdge[at + 1]; edge++) {
      if (reached.add(edges[edge] >>> 2).size > mostPlumbing) return false;
    }
  }
  return true;
}

/** Tests that failed come last, since a filter has one for every row that it left out. */
function forReaders(snapshot: Snapshot, step: Step): Step {
  const { kind, value } = snapshot.data.vertices;
  const failed = (vertex: Vertex) => Number(kind[vertex] === Kind.Boolean && value[vertex] === 0);
  const conditions = step.conditions.filter((vertex) => !isPlumbing(snapshot, vertex));
  return { ...step, conditions: conditions.sort((a, b) => failed(a) - failed(b)) };
}

export const stepAt = (snapshot: Snapshot, place: Place): Step => forReaders(snapshot, explain(snapshot, place));

export const stepOf = (snapshot: Snapshot, vertex: Vertex): Step =>
  forReaders(snapshot, explainVertex(snapshot, vertex));

export const conditionCount = (step: Step): number => step.conditions.length + step.foldedTests.length;
