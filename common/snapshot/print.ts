import { numberText } from '../number-format.ts';
import type { Place } from './format.ts';
import type { Snapshot } from './snapshot.ts';

/** Text, or a place whose own text goes there. */
type Piece = string | Place;

/** Writes a value without recursion, since values nest to any depth. */
function write(root: Place, piecesOf: (place: Place) => Piece[], limit = Number.POSITIVE_INFINITY): string {
  let text = '';
  const pending: Piece[] = [root];
  for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
    if (typeof piece === 'string') text += piece;
    else for (const part of piecesOf(piece).reverse()) pending.push(part);
    if (text.length > limit) return `${text.slice(0, limit)}…`;
  }
  return text;
}

function enclosed(open: string, items: Piece[][], separator: string, close: string): Piece[] {
  const pieces: Piece[] = [open];
  for (const [index, item] of items.entries()) {
    if (index > 0) pieces.push(separator);
    for (const piece of item) pieces.push(piece);
  }
  pieces.push(close);
  return pieces;
}

const each = (places: Place[]): Piece[][] => places.map((place) => [place]);

function matrixRows(snapshot: Snapshot, matrix: Place, separator: string): Piece[][] {
  const [rows, columns] = snapshot.dims(matrix);
  const cells = snapshot.parts(matrix);
  return Array.from({ length: rows }, (_, row) =>
    enclosed('[', each(cells.slice(row * columns, (row + 1) * columns)), separator, ']'),
  );
}

/** The value as JSON text. It is text, not an object, so that keys keep their order and any depth can be written. */
export function valueJson(snapshot: Snapshot, root: Place): string {
  return write(root, (place) => {
    switch (snapshot.kind(place)) {
      case 'int':
      case 'float':
        return [JSON.stringify(snapshot.number(place))];
      case 'string':
        return [JSON.stringify(snapshot.string(place))];
      case 'boolean':
        return [String(snapshot.boolean(place))];
      case 'list':
        return enclosed('[', each(snapshot.parts(place)), ',', ']');
      case 'dictionary': {
        const entries = snapshot
          .keys(place)
          .map((key, index) => [`${JSON.stringify(key)}:`, snapshot.part(place, index)]);
        return enclosed('{', entries, ',', '}');
      }
      case 'matrix':
        return enclosed('{"$":"Matrix","rows":[', matrixRows(snapshot, place, ','), ',', ']}');
      case 'constructor':
        return enclosed(`{"$":"${snapshot.constructorName(place)}","args":[`, each(snapshot.parts(place)), ',', ']}');
      case 'function':
        return ['{"$":"Function"}'];
    }
  });
}

/** A dictionary's key as it is written in source. */
export const keyText = (key: string): string =>
  /^[\p{Ll}\p{Lo}_][\p{ID_Continue}]*$/u.test(key) ? key : JSON.stringify(key);

/** The value on one line, as an author would write it. It is cut short after `limit` characters. */
export function valueText(snapshot: Snapshot, root: Place, limit?: number): string {
  const piecesOf = (place: Place): Piece[] => {
    const kind = snapshot.kind(place);
    switch (kind) {
      case 'int':
      case 'float':
        return [numberText(snapshot.number(place), kind === 'float')];
      case 'string':
        return [JSON.stringify(snapshot.string(place))];
      case 'boolean':
        return [snapshot.boolean(place) ? 'True' : 'False'];
      case 'list':
        return enclosed('[', each(snapshot.parts(place)), ', ', ']');
      case 'dictionary': {
        const entries = snapshot.keys(place).map((key, index) => [`${keyText(key)}: `, snapshot.part(place, index)]);
        return entries.length === 0 ? ['{}'] : enclosed('{ ', entries, ', ', ' }');
      }
      case 'matrix':
        return enclosed('[| ', matrixRows(snapshot, place, ', '), ', ', ' |]');
      case 'constructor': {
        const name = snapshot.constructorName(place) ?? '';
        if (snapshot.size(place) === 0) return [name];
        return enclosed(name === 'Pair' || name === 'Tuple' ? '(' : `${name}(`, each(snapshot.parts(place)), ', ', ')');
      }
      case 'function':
        return ['<function>'];
    }
  };
  return write(root, piecesOf, limit);
}
