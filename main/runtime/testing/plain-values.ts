import { numberText } from '../../../common/number-format.ts';

/** A value of the plain evaluator is its own vertex. `from` holds its operand and control edges. */
export type Value = { from: Value[] } & (
  | { kind: 'int' | 'float'; number: number }
  | { kind: 'string'; text: string }
  | { kind: 'construct'; name: string; args: Value[] }
  | { kind: 'dictionary'; entries: Map<string, { key: Value; value: Value }> }
  | { kind: 'matrix'; rows: Value; columns: Value; cells: Value[] }
  | { kind: 'function'; arity: number; given: Value[]; run(args: Value[]): Value }
);

export class Failure extends Error {}

export function fail(): never {
  throw new Failure();
}

export const as = <Kind extends Value['kind']>(kind: Kind, value: Value | undefined) =>
  value?.kind === kind ? (value as Value & { kind: Kind }) : fail();

export function number(value: number, isFloat: boolean, from: Value[]): Value {
  if (!(isFloat ? Number.isFinite(value) : Number.isSafeInteger(value))) fail();
  return { kind: isFloat ? 'float' : 'int', number: value + 0, from };
}

export const string = (text: string, from: Value[]): Value => ({ kind: 'string', text, from });
export const construct = (name: string, args: Value[], from: Value[]): Value => ({
  kind: 'construct',
  name,
  args,
  from,
});
export const boolean = (holds: boolean, from: Value[]): Value => construct(holds ? 'True' : 'False', [], from);

export const list = (items: Value[], from: Value[]): Value =>
  items.reduceRight((tail, head) => construct('Cons', [head, tail], from), construct('Nil', [], from));

export const dictionary = (entries: [Value, Value][], from: Value[]): Value => ({
  kind: 'dictionary',
  entries: new Map(entries.map(([key, value]) => [textOf(key), { key, value }])),
  from,
});

export const record = (fields: Record<string, Value>, from: Value[]): Value =>
  dictionary(
    Object.entries(fields).map(([key, value]) => [string(key, from), value]),
    from,
  );

export const nameOf = (value: Value) => (value.kind === 'construct' ? value.name : undefined);
export const isNumber = (value: Value) => value.kind === 'int' || value.kind === 'float';
export const isList = (value: Value) => nameOf(value) === 'Cons' || nameOf(value) === 'Nil';
export const numberOf = (value: Value) => ('number' in value ? value.number : fail());
export const intOf = (value: Value) => as('int', value).number;
export const textOf = (value: Value) => as('string', value).text;
export const isTrue = (value: Value) => nameOf(value) === 'True' || (nameOf(value) === 'False' ? false : fail());
export const entriesOf = (value: Value) => [...as('dictionary', value).entries.values()];

/** The cells of a list, with its end. */
export function cellsOf(value: Value): Value[] {
  if (!isList(value)) fail();
  return nameOf(value) === 'Nil' ? [value] : [value, ...cellsOf(partsOf(value)[1])];
}

export const itemsOf = (value: Value): Value[] => cellsOf(value).flatMap((cell) => partsOf(cell).slice(0, 1));

export function partsOf(value: Value): Value[] {
  if (value.kind === 'construct') return value.args;
  if (value.kind === 'matrix') return [value.rows, value.columns, ...value.cells];
  return value.kind === 'dictionary' ? entriesOf(value).map((entry) => entry.value) : [];
}

export const everyPart = (value: Value): Value[] => [value, ...partsOf(value).flatMap(everyPart)];

export function show(value: Value): string {
  const all = (values: Value[]) => values.map(show).join(', ');
  switch (value.kind) {
    case 'int':
    case 'float':
      return numberText(value.number, value.kind === 'float');
    case 'string':
      return JSON.stringify(value.text);
    case 'construct':
      if (isList(value)) return `[${all(itemsOf(value))}]`;
      return value.args.length === 0 ? value.name : `${value.name === 'Pair' ? '' : value.name}(${all(value.args)})`;
    case 'dictionary':
      return value.entries.size === 0
        ? '{}'
        : `{ ${[...value.entries].map(([key, entry]) => `${key}: ${show(entry.value)}`).join(', ')} }`;
    case 'matrix': {
      const width = intOf(value.columns);
      return `[| ${Array.from({ length: intOf(value.rows) }, (_, row) => `[${all(value.cells.slice(row * width, (row + 1) * width))}]`).join(', ')} |]`;
    }
    case 'function':
      return '<function>';
  }
}

/** Each number, string and constructor without arguments, by its path. */
export function cellsByPath(value: Value, path: string): [string, Value][] {
  if (isList(value)) return itemsOf(value).flatMap((item, index) => cellsByPath(item, `${path}[${index}]`));
  if (value.kind === 'dictionary')
    return [...value.entries].flatMap(([key, entry]) => cellsByPath(entry.value, `${path}.${key}`));
  if (value.kind === 'matrix') {
    const width = intOf(value.columns);
    return value.cells.flatMap((cell, index) =>
      cellsByPath(cell, `${path}[${Math.floor(index / width)},${index % width}]`),
    );
  }
  if (value.kind === 'function') return [];
  return partsOf(value).length === 0
    ? [[path, value]]
    : partsOf(value).flatMap((arg, index) => cellsByPath(arg, `${path}(${index})`));
}

export function sliceOf(value: Value): Set<Value> {
  const slice = new Set([value]);
  for (const vertex of slice) for (const source of vertex.from) slice.add(source);
  return slice;
}
