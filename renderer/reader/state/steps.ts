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

const forReaders = (snapshot: Snapshot, step: Step): Step => ({
  ...step,
  conditions: step.conditions.filter((vertex) => !isPlumbing(snapshot, vertex)),
});

export const stepAt = (snapshot: Snapshot, place: Place): Step => forReaders(snapshot, explain(snapshot, place));

export const stepOf = (snapshot: Snapshot, vertex: Vertex): Step =>
  forReaders(snapshot, explainVertex(snapshot, vertex));

export const conditionCount = (step: Step): number => step.conditions.length + step.foldedTests.length;
