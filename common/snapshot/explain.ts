import { Edge, Kind, type Place, type Site, type Vertex } from './format.ts';
import type { Snapshot } from './snapshot.ts';

/** One level of "How was this computed?". Its operands and conditions are explained in turn, on demand. */
export interface Step {
  /** The value, rounded for reading. */
  value: string;
  /** Such as `126 quot 9` or `sum of 48 values`. Absent for a literal, a cell of data or a container. */
  formula?: string;
  /** The operation that made the value, with its source text unless the export left that out. */
  site: Site;
  /** The input cell that holds this value. */
  input?: Place;
  /** The index of the intermediate that the value was taken from. */
  intermediate?: number;
  operands: Vertex[];
  /** The tests, keys and indexes that chose this value or led to it. */
  conditions: Vertex[];
  /** Tests that also chose it, in a run too large to keep each one. Their cells are among the conditions. */
  foldedTests: Site[];
}

/** A sum with more terms than this is folded. */
const longestSum = 4;

const containerNames: Record<number, string> = {
  [Kind.List]: 'a list',
  [Kind.Dictionary]: 'a dictionary',
  [Kind.Matrix]: 'a matrix',
};

function shortValue({ data }: Snapshot, vertex: Vertex): string {
  const value = data.vertices.value[vertex];
  switch (data.vertices.kind[vertex]) {
    case Kind.None:
      return '…';
    case Kind.Int:
      return String(value);
    case Kind.Float:
      return String(Math.abs(value) < 1e4 ? Number(value.toPrecision(6)) : Number(value.toFixed(2)));
    case Kind.String: {
      const text = data.strings[value];
      return JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);
    }
    case Kind.Boolean:
      return value ? 'True' : 'False';
    case Kind.Constructor:
      return data.constructors[value].name;
    default:
      return containerNames[data.vertices.kind[vertex]] ?? 'a function';
  }
}

const siteOf = ({ data }: Snapshot, vertex: Vertex) => data.sites[data.vertices.site[vertex]];

/** The targets of a vertex's operand edges, or of its other edges. */
function targets({ data: { vertices } }: Snapshot, vertex: Vertex, operands: boolean): Vertex[] {
  const found: Vertex[] = [];
  for (let at = vertices.firstEdge[vertex]; at < vertices.firstEdge[vertex + 1]; at++) {
    if (((vertices.edges[at] & 3) === Edge.Operand) === operands) found.push(vertices.edges[at] >>> 2);
  }
  return found;
}

/** A vertex, then each vertex whose value it only passes on. The last is where the value was made. */
function chainFrom(snapshot: Snapshot, vertex: Vertex): Vertex[] {
  const chain = [vertex];
  for (let at = vertex; ['choice', 'doc'].includes(siteOf(snapshot, at).style); chain.push(at)) {
    [at] = targets(snapshot, at, true);
    if (!at) break;
  }
  return chain;
}

/** The terms of `a + b + c + …`, and the vertices that did the adding. */
function termsOfSum(snapshot: Snapshot, sum: Vertex): { terms: Vertex[]; folded: Vertex[] } {
  const terms: Vertex[] = [];
  const folded = new Set([sum]);
  const pending = targets(snapshot, sum, true).reverse();
  for (let term = pending.pop(); term !== undefined; term = pending.pop()) {
    const chain = chainFrom(snapshot, term);
    const made = chain[chain.length - 1];
    const visible = chain.some((at) => siteOf(snapshot, at).style === 'doc') || snapshot.inputCellsAt(made).length > 0;
    if (siteOf(snapshot, made).operation !== '+' || visible || folded.has(made)) {
      terms.push(term);
      continue;
    }
    for (const at of chain) folded.add(at);
    pending.push(...targets(snapshot, made, true).reverse());
  }
  return { terms, folded: [...folded] };
}

function conditionsBehind(snapshot: Snapshot, starts: Vertex[]): Pick<Step, 'conditions' | 'foldedTests'> {
  const conditions: Vertex[] = [];
  const foldedTests: Site[] = [];
  // A set visits what is added while it is being iterated.
  const reached = new Set(starts);
  for (const vertex of reached) {
    const kind = snapshot.data.vertices.kind[vertex];
    const site = siteOf(snapshot, vertex);
    const isInput = snapshot.inputCellsAt(vertex).length > 0;
    if (site.style === 'tests') foldedTests.push(site);
    else if (isInput || (kind >= Kind.Int && kind <= Kind.Boolean && site.style !== 'literal')) conditions.push(vertex);
    else
      for (const operands of [true, false]) for (const next of targets(snapshot, vertex, operands)) reached.add(next);
  }
  return { conditions: conditions.sort((a, b) => a - b), foldedTests };
}

function formulaOf(snapshot: Snapshot, { operation, style }: Site, operands: Vertex[]): string | undefined {
  if (style === 'aggregate' && (operands.length > longestSum || operands.length === 0)) {
    return operands.length === 0
      ? `${operation} of a list`
      : `${operation} of ${operands.length.toLocaleString('en')} values`;
  }
  const values = operands.map((operand) => shortValue(snapshot, operand));
  switch (style) {
    case 'infix':
      return values.map((text, index) => (index > 0 && text[0] === '-' ? `(${text})` : text)).join(` ${operation} `);
    case 'prefix':
      return `${operation}${operation === '-' ? '' : ' '}${values[0][0] === '-' ? `(${values[0]})` : values[0]}`;
    case 'aggregate':
      return operation === 'sum' ? values.join(' + ') : `${operation} of ${values.join(', ')}`;
    case 'call':
      return `${operation}(${values.join(', ')})`;
    default:
      return undefined;
  }
}

export function explainVertex(snapshot: Snapshot, vertex: Vertex, context: Vertex = 0): Step {
  const chain = chainFrom(snapshot, vertex);
  const made = chain[chain.length - 1];
  let site = siteOf(snapshot, made);
  let operands = targets(snapshot, made, true);
  let through = chain;
  if (site.operation === '+') {
    const { terms, folded } = termsOfSum(snapshot, made);
    if (terms.length > longestSum) {
      [site, operands, through] = [{ ...site, operation: 'sum', style: 'aggregate' }, terms, [...chain, ...folded]];
    }
  }
  const formula = formulaOf(snapshot, site, operands);
  return {
    value: shortValue(snapshot, vertex),
    formula,
    site,
    input: snapshot.inputCellsAt(made)[0],
    intermediate: chain.map((at) => snapshot.intermediateAt(at)).find((index) => index >= 0),
    operands: formula ? operands.filter((operand) => operand !== 0) : [],
    ...conditionsBehind(snapshot, [context, ...through.flatMap((at) => targets(snapshot, at, false))]),
  };
}

/** Explains a cell. For a container, explain each of its cells. */
export function explain(snapshot: Snapshot, place: Place): Step {
  const { vertex, context } = snapshot.data.places;
  return explainVertex(snapshot, vertex[place], context[place]);
}
