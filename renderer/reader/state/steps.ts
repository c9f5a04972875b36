import {
  Edge,
  explain,
  explainVertex,
  Kind,
  type Place,
  type Snapshot,
  type Step,
  type Vertex,
} from '../../../common/snapshot/index.ts';
import { rowOf } from './rows-csv.ts';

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

const isConnective = ({ site }: Step) => site.operation === 'and' || site.operation === 'or';

const mostJoinedTests = 6;

/** `True and False` says nothing, so a chain of one connective is written with the tests that it joins. */
function withTestsJoined(snapshot: Snapshot, step: Step): Step {
  const { operation } = step.site;
  const tests: Vertex[] = [];
  const words: string[] = [];
  const pending = step.operands.toReversed();
  for (let vertex = pending.pop(); vertex !== undefined; vertex = pending.pop()) {
    if (tests.length + pending.length >= mostJoinedTests) return step;
    const test = explainVertex(snapshot, vertex);
    if (test.site.operation === operation && test.input === undefined) pending.push(...test.operands.toReversed());
    else {
      tests.push(vertex);
      words.push(isConnective(test) || test.input !== undefined ? test.value : (test.formula ?? test.value));
    }
  }
  return tests.length === 0 ? step : { ...step, operands: tests, formula: words.join(` ${operation} `) };
}

/** Tests that held come first and those that failed last, since a filter has one for every row that it left out. */
function forReaders(snapshot: Snapshot, step: Step): Step {
  const { kind, value } = snapshot.data.vertices;
  const rank = (vertex: Vertex) => (kind[vertex] !== Kind.Boolean ? 1 : value[vertex] ? 0 : 2);
  const conditions = step.conditions.filter((vertex) => !isPlumbing(snapshot, vertex));
  conditions.sort((a, b) => rank(a) - rank(b));
  return { ...(isConnective(step) ? withTestsJoined(snapshot, step) : step), conditions };
}

export const stepAt = (snapshot: Snapshot, place: Place): Step => forReaders(snapshot, explain(snapshot, place));

export const stepOf = (snapshot: Snapshot, vertex: Vertex): Step =>
  forReaders(snapshot, explainVertex(snapshot, vertex));

export const conditionCount = (step: Step): number => step.conditions.length + step.foldedTests.length;

const mostSearched = 40;

/** The one or two rows of data that a short computation read. They tell apart terms that would look alike. */
export function rowsUnder(snapshot: Snapshot, { operands }: Step): Place[] {
  const { firstEdge, edges } = snapshot.data.vertices;
  const rows = new Set<Place>();
  const reached = new Set(operands);
  for (const at of reached) {
    if (reached.size > mostSearched) return [];
    const [cell] = snapshot.inputCellsAt(at);
    const row = cell === undefined ? undefined : rowOf(snapshot, cell);
    if (row !== undefined) rows.add(row);
    for (let edge = firstEdge[at]; cell === undefined && edge < firstEdge[at + 1]; edge++) {
      if ((edges[edge] & 3) === Edge.Operand) reached.add(edges[edge] >>> 2);
    }
  }
  return rows.size > 2 ? [] : [...rows];
}
