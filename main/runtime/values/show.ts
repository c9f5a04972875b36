import { numberText } from '../../../common/number-format.ts';
import { keyText } from '../../../common/snapshot/print.ts';
import type { Graph } from '../graph/graph.ts';
import {
  BOOLEAN,
  CLOSURE,
  CONS,
  CONSTRUCT,
  DICTIONARY,
  FLOAT,
  INT,
  MATRIX,
  NIL,
  STRING,
  type Vertex,
  WIDE_INT,
} from '../graph/vertex.ts';
import { applicationOf } from './closures.ts';
import { argumentsOf, constructorOf, isTuple } from './constructors.ts';
import { entriesOf } from './dictionaries.ts';
import { headOf, tailOf } from './lists.ts';
import { cellOf, columnCount, rowCount } from './matrices.ts';
import { numberOf, stringOf } from './scalars.ts';

/** Text, or a value whose own text goes there. */
type Piece = string | Vertex;

function* separated<Item>(
  open: string,
  items: Iterable<Item>,
  pieces: (item: Item) => Iterable<Piece>,
  close: string,
): Generator<Piece> {
  yield open;
  let separator = '';
  for (const item of items) {
    yield separator;
    yield* pieces(item);
    separator = ', ';
  }
  yield close;
}

function* itemsOf(g: Graph, list: Vertex): Generator<Vertex> {
  for (let cell = list; g.kind(cell) === CONS; cell = tailOf(g, cell)) yield headOf(g, cell);
}

function* upTo(count: number): Generator<number> {
  for (let index = 0; index < count; index++) yield index;
}

function piecesOf(g: Graph, value: Vertex, limit: number): Iterable<Piece> {
  const alone = (part: Vertex) => [part];
  switch (g.kind(value)) {
    case INT:
    case WIDE_INT:
    case FLOAT:
      return [numberText(numberOf(g, value), g.kind(value) === FLOAT)];
    case STRING:
      return [JSON.stringify(stringOf(g, value).slice(0, limit))];
    case BOOLEAN:
      return [g.c(value) ? 'True' : 'False'];
    case NIL:
    case CONS:
      return separated('[', itemsOf(g, value), alone, ']');
    case CONSTRUCT: {
      const { name = '', arity } = constructorOf(g, value) ?? {};
      return arity === 0 ? [name] : separated(isTuple(g, value) ? '(' : `${name}(`, argumentsOf(g, value), alone, ')');
    }
    case DICTIONARY: {
      const entries = entriesOf(g, value);
      return entries.length === 0
        ? ['{}']
        : separated('{ ', entries, (entry) => [`${keyText(entry.key)}: `, entry.value], ' }');
    }
    case MATRIX: {
      const layout = g.c(value);
      const columns = columnCount(g, layout);
      const row = (i: number) => separated('[', upTo(columns), (j) => [cellOf(g, layout, i * columns + j)], ']');
      return separated('[| ', upTo(rowCount(g, layout)), row, ' |]');
    }
    case CLOSURE:
      return [`<${applicationOf(g, value).info.name ?? 'lambda'}>`];
    default:
      return [];
  }
}

/** A value on one line, as an author would write it, cut short after `limit` characters. */
export function show(g: Graph, value: Vertex, limit = 80): string {
  let text = '';
  const open = [piecesOf(g, value, limit)[Symbol.iterator]()];
  while (open.length > 0) {
    const next = open[open.length - 1].next();
    if (next.done) open.pop();
    else if (typeof next.value === 'string') text += next.value;
    else open.push(piecesOf(g, next.value, limit)[Symbol.iterator]());
    if (text.length > limit) return `${text.slice(0, limit)}…`;
  }
  return text;
}
