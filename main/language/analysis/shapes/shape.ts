import { type DataCell, DataTable, type DataValue } from '../../../../common/data.ts';

/** What is known of a value without running the program. It is a guess for completion, and never a reason for a fault. */
export type Shape =
  | { kind: 'unknown' }
  /** `cells` are values that it takes in `file`. */
  | { kind: 'cell'; file: string; cells: readonly DataCell[] }
  | { kind: 'list'; element: Shape }
  | { kind: 'dictionary'; fields: ReadonlyMap<string, Shape> }
  /** Also a tuple, as `Tuple`. */
  | { kind: 'construct'; name: string; args: Shape[] }
  | { kind: 'function'; arity: number; call: (args: Shape[]) => Shape };

export const unknown: Shape = { kind: 'unknown' };

/** How many items of a long list stand for all of it. */
export const sampleSize = 50;
const deepestData = 8;

export const listOf = (element: Shape): Shape => ({ kind: 'list', element });
export const tupleOf = (...args: Shape[]): Shape => ({ kind: 'construct', name: 'Tuple', args });
export const someOf = (value: Shape): Shape => ({ kind: 'construct', name: 'Some', args: [value] });
export const dictionaryOf = (fields: Iterable<[string, Shape]>): Shape => ({
  kind: 'dictionary',
  fields: new Map(fields),
});

export const elementOf = (shape: Shape): Shape => (shape.kind === 'list' ? shape.element : unknown);
export const argumentOf = (shape: Shape, index: number): Shape =>
  (shape.kind === 'construct' && shape.args[index]) || unknown;
export const fieldsOf = (shape: Shape): ReadonlyMap<string, Shape> =>
  shape.kind === 'dictionary' ? shape.fields : new Map();
export const fieldOf = (shape: Shape, key: string): Shape => fieldsOf(shape).get(key) ?? unknown;
export const anyFieldOf = (shape: Shape): Shape => either(...[...fieldsOf(shape).values()].slice(0, sampleSize));

/** Functions are curried. */
export function apply(callee: Shape, ...args: Shape[]): Shape {
  if (callee.kind !== 'function') return unknown;
  const { arity, call } = callee;
  if (args.length < arity)
    return { kind: 'function', arity: arity - args.length, call: (rest) => call([...args, ...rest]) };
  const result = call(args.slice(0, arity));
  return args.length > arity ? apply(result, ...args.slice(arity)) : result;
}

/** The shape of a value that is one of several. A dictionary has every field that any of them has. */
export const either = (...shapes: Shape[]): Shape => shapes.reduce(merge, unknown);

function merge(a: Shape, b: Shape): Shape {
  if (a === b || b.kind === 'unknown') return a;
  if (a.kind === 'list' && b.kind === 'list') return listOf(merge(a.element, b.element));
  if (a.kind === 'dictionary' && b.kind === 'dictionary') {
    return dictionaryOf([...a.fields, ...b.fields].map(([key]) => [key, merge(fieldOf(a, key), fieldOf(b, key))]));
  }
  if (a.kind === 'construct' && b.kind === 'construct' && a.name === b.name) {
    return { ...a, args: a.args.map((arg, index) => merge(arg, argumentOf(b, index))) };
  }
  return a.kind === 'unknown' || (a.kind === 'cell' && b.kind !== 'cell') ? b : a;
}

/** The shape of `values`, which all stand at one place in a data file. */
export function shapeOfData(file: string, values: readonly DataValue[], depth = 0): Shape {
  const parts = (inner: readonly DataValue[]) => shapeOfData(file, inner, depth + 1);
  const first = values.find((value) => value !== null);
  if (depth > deepestData) return unknown;
  if (first instanceof DataTable) {
    return listOf(
      dictionaryOf(first.columns.map((name, column) => [name, { kind: 'cell', file, cells: first.cells[column] }])),
    );
  }
  if (typeof first !== 'object') return { kind: 'cell', file, cells: values.filter(isCell) };
  const sample = (items: readonly DataValue[]) => items.slice(0, sampleSize * 20);
  if (Array.isArray(first))
    return listOf(
      parts(sample(values.slice(0, sampleSize).flatMap((value) => (Array.isArray(value) ? sample(value) : [])))),
    );
  const columns = new Map<string, DataValue[]>();
  for (const value of values) {
    if (isCell(value) || Array.isArray(value)) continue;
    for (const [key, part] of value instanceof Map ? value : Object.entries(value)) {
      const column = columns.get(key);
      if (column) column.push(part);
      else if (columns.size < sampleSize * 20) columns.set(key, [part]);
    }
  }
  return dictionaryOf([...columns].map(([key, column]) => [key, parts(column)]));
}

const isCell = (value: DataValue): value is DataCell => value === null || typeof value !== 'object';
