import { Fault } from '../fault.ts';
import { addMany, ifChosen, joinAll } from '../graph/edges.ts';
import type { Graph } from '../graph/graph.ts';
import {
  BOOLEAN,
  CLOSURE,
  CONS,
  CONSTRUCT,
  DICTIONARY,
  INT,
  isNumberKind,
  isScalarKind,
  NIL,
  type SiteId,
  STRING,
  type Vertex,
} from '../graph/vertex.ts';
import { isTuple, tagOf } from './constructors.ts';
import { entriesOf, sizeOf, valueAt } from './dictionaries.ts';
import { headOf, isList, tailOf } from './lists.ts';
import { incomparable, mismatch } from './mismatch.ts';
import { partsOf } from './parts.ts';
import { derivedBoolean, expectString, numberOf, stringOf } from './scalars.ts';

/** Compares two values without looking at their parts. */
function sameAtRoot(g: Graph, site: SiteId, a: Vertex, b: Vertex): boolean {
  const left = g.kind(a);
  const right = g.kind(b);
  if (left === STRING && right === STRING) return g.c(a) === g.c(b) || stringOf(g, a) === stringOf(g, b);
  if (isNumberKind(left) && isNumberKind(right)) return numberOf(g, a) === numberOf(g, b);
  if ((left === STRING && isNumberKind(right)) || (right === STRING && isNumberKind(left)))
    throw incomparable(g, site, a, b);
  if (left === CLOSURE || right === CLOSURE)
    throw mismatch(g, site, 'values that can be compared', left === CLOSURE ? a : b);
  if (left !== right) return false;
  if (left === BOOLEAN) return g.c(a) === g.c(b);
  if (left === CONSTRUCT) return tagOf(g, a) === tagOf(g, b);
  if (left !== DICTIONARY) return true;
  return sizeOf(g, a) === sizeOf(g, b) && entriesOf(g, a).every((entry) => valueAt(g, b, entry.key) !== 0);
}

/** Visits corresponding parts of two values from left to right, until `visit` gives something other than 0. */
function firstDifference(
  g: Graph,
  site: SiteId,
  a: Vertex,
  b: Vertex,
  visit: (a: Vertex, b: Vertex) => number,
): number {
  const pending = [b, a];
  while (pending.length > 0) {
    const left = pending.pop() as Vertex;
    const right = pending.pop() as Vertex;
    const outcome = visit(left, right);
    if (outcome !== 0) return outcome;
    g.work(site, 1);
    const lefts = partsOf(g, left);
    const rights =
      g.kind(left) === DICTIONARY ? entriesOf(g, left).map(({ key }) => valueAt(g, right, key)) : partsOf(g, right);
    for (let index = lefts.length - 1; index >= 0; index--) pending.push(rights[index], lefts[index]);
  }
  return 0;
}

/** Structural equality. Pushes on the graph's stack each vertex that it had to look at. */
function areEqual(g: Graph, site: SiteId, a: Vertex, b: Vertex): boolean {
  const visit = (left: Vertex, right: Vertex) => {
    g.stack.push(left);
    g.stack.push(right);
    return sameAtRoot(g, site, left, right) ? 0 : 1;
  };
  return (isScalarKind(g.kind(a)) ? visit(a, b) : firstDifference(g, site, a, b, visit)) === 0;
}

/** A Boolean that also depends on what is on the stack above `mark`, which it pops. */
function verdict(
  g: Graph,
  site: SiteId,
  value: boolean,
  operands: Vertex[],
  mark: number,
  consulted?: Vertex[],
): Vertex {
  return addMany(g, site, BOOLEAN, value ? 1 : 0, { operands, control: g.stack.popAbove(mark), consulted });
}

/** `a == b` if `wanted`, else `a != b`. */
export function equality(g: Graph, site: SiteId, a: Vertex, b: Vertex, wanted: boolean): Vertex {
  if (g.kind(a) === INT && g.kind(b) === INT) return derivedBoolean(g, site, (g.c(a) === g.c(b)) === wanted, a, b);
  return generalEquality(g, site, a, b, wanted);
}

function generalEquality(g: Graph, site: SiteId, a: Vertex, b: Vertex, wanted: boolean): Vertex {
  if (isScalarKind(g.kind(a)) || isScalarKind(g.kind(b)))
    return derivedBoolean(g, site, sameAtRoot(g, site, a, b) === wanted, a, b);
  const mark = g.stack.length;
  return verdict(g, site, areEqual(g, site, a, b) === wanted, [a, b], mark);
}

function orderAtRoot(g: Graph, site: SiteId, a: Vertex, b: Vertex): number {
  const left = g.kind(a);
  const right = g.kind(b);
  if (isNumberKind(left) && isNumberKind(right)) return Math.sign(numberOf(g, a) - numberOf(g, b));
  if (left === STRING && right === STRING)
    return stringOf(g, a) < stringOf(g, b) ? -1 : Number(stringOf(g, a) > stringOf(g, b));
  if (left === BOOLEAN && right === BOOLEAN) return g.c(a) - g.c(b);
  if (isList(g, a) && isList(g, b)) return Number(right === NIL) - Number(left === NIL);
  if (isTuple(g, a) && tagOf(g, a) === tagOf(g, b)) return 0;
  throw incomparable(g, site, a, b);
}

/** Negative, zero or positive. Lists and tuples are ordered by their first difference, as in Python. */
export function order(g: Graph, site: SiteId, a: Vertex, b: Vertex, look?: (vertex: Vertex) => void): number {
  if (isScalarKind(g.kind(a))) return orderAtRoot(g, site, a, b);
  return firstDifference(g, site, a, b, (left, right) => {
    look?.(left);
    look?.(right);
    return orderAtRoot(g, site, left, right);
  });
}

/** The outcomes that make each operator true: 1 for less, 2 for equal and 4 for greater. */
export const orderings = { '<': 1, '<=': 3, '>': 4, '>=': 6 } as const;

export function ordering(g: Graph, site: SiteId, a: Vertex, b: Vertex, accepted: number): Vertex {
  if (g.kind(a) !== INT || g.kind(b) !== INT) return generalOrdering(g, site, a, b, accepted);
  const left = g.c(a);
  const right = g.c(b);
  return derivedBoolean(g, site, (accepted & (left < right ? 1 : left === right ? 2 : 4)) !== 0, a, b);
}

function generalOrdering(g: Graph, site: SiteId, a: Vertex, b: Vertex, accepted: number): Vertex {
  const holds = (outcome: number) => (accepted & (1 << (outcome + 1))) !== 0;
  if (isScalarKind(g.kind(a))) return derivedBoolean(g, site, holds(orderAtRoot(g, site, a, b)), a, b);
  const mark = g.stack.length;
  return verdict(g, site, holds(order(g, site, a, b, (vertex) => g.stack.push(vertex))), [a, b], mark);
}

/** `item in container`: an element of a list or tuple, a key of a dictionary, or part of a string. */
export function membership(g: Graph, site: SiteId, item: Vertex, container: Vertex): Vertex {
  const kind = g.kind(container);
  if (kind === STRING)
    return derivedBoolean(g, site, stringOf(g, container).includes(expectString(g, site, item)), item, container);
  if (kind === DICTIONARY)
    return derivedBoolean(g, site, valueAt(g, container, expectString(g, site, item)) !== 0, item, container);
  const mark = g.stack.length;
  if (isTuple(g, container)) {
    return verdict(
      g,
      site,
      partsOf(g, container).some((part) => areEqual(g, site, item, part)),
      [item, container],
      mark,
    );
  }
  if (!isList(g, container)) throw mismatch(g, site, 'a list, a dictionary or a string to search', container);
  const passed: Vertex[] = [];
  let cell = container;
  for (; g.kind(cell) === CONS; cell = tailOf(g, cell)) {
    if (ifChosen(g, cell) !== 0) passed.push(cell);
    if (areEqual(g, site, item, headOf(g, cell))) break;
  }
  const found = g.kind(cell) === CONS;
  if (!found) g.stack.push(cell);
  return verdict(g, site, found, [], mark, passed);
}

/** What equal values have in common, for hashing, and one vertex that stands for all of the value. */
export function fingerprint(g: Graph, site: SiteId, value: Vertex): { key: string | number; whole: Vertex } {
  const kind = g.kind(value);
  if (isNumberKind(kind)) return { key: numberOf(g, value), whole: value };
  if (kind === STRING) return { key: `"${stringOf(g, value)}`, whole: value };
  const found = [value];
  const words: unknown[] = [];
  for (let at = 0; at < found.length; at++) {
    const part = found[at];
    const partKind = g.kind(part);
    if (partKind === CLOSURE) throw new Fault(site, 'Functions cannot be compared with each other.');
    if (isNumberKind(partKind)) words.push(numberOf(g, part));
    else if (partKind === STRING) words.push(stringOf(g, part));
    else if (partKind === DICTIONARY) {
      const entries = entriesOf(g, part).sort((a, b) => (a.key < b.key ? -1 : 1));
      words.push({ keys: entries.map((entry) => entry.key) });
      for (const entry of entries) found.push(entry.value);
    } else {
      words.push([partKind, partKind === BOOLEAN ? g.c(part) : tagOf(g, part)]);
      for (const inner of partsOf(g, part)) found.push(inner);
    }
    if (at % 65536 === 65535) g.requireBytes(site, 64 * found.length);
    g.work(site, 1);
  }
  return { key: JSON.stringify(words), whole: joinAll(g, site, found) };
}
