import { noPlace, type Place } from './format.ts';
import type { Snapshot } from './snapshot.ts';

const name = String.raw`[\p{ID_Start}_][\p{ID_Continue}']*`;
const plainKey = new RegExp(`^${name}$`, 'u');
const rootForm = new RegExp(String.raw`^(?:@([^#]+#\d+)(:doc)?|(${name}))`, 'u');
const stepForm = new RegExp(
  String.raw`\.(${name})|\[\s*("(?:[^"\\]|\\.)*")\s*\]|\[\s*(\d+)\s*(?:,\s*(\d+)\s*)?\]|\((\d+)\)`,
  'uy',
);

function stepTo(snapshot: Snapshot, place: Place): string {
  const parent = snapshot.parent(place);
  const index = snapshot.indexInParent(place);
  switch (snapshot.kind(parent)) {
    case 'dictionary': {
      const key = snapshot.keys(parent)[index];
      return plainKey.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
    }
    case 'matrix': {
      const [, columns] = snapshot.dims(parent);
      return `[${Math.floor(index / columns)},${index % columns}]`;
    }
    case 'constructor':
      return `(${index})`;
    default:
      return `[${index}]`;
  }
}

function rootName(snapshot: Snapshot, place: Place): string {
  const root = snapshot.root(place);
  if (root.kind === 'output') return 'out';
  if (root.kind === 'input') return snapshot.inputs[root.index].name;
  return `@${snapshot.intermediate(root.index).id}${root.kind === 'paragraph' ? ':doc' : ''}`;
}

/** A path starts at `out`, an input's name, `@takings#3` for an intermediate, or `@takings#3:doc` for its paragraph. */
export function pathOf(snapshot: Snapshot, place: Place): string {
  let steps = '';
  for (let at = place; snapshot.parent(at) !== noPlace; at = snapshot.parent(at)) steps = stepTo(snapshot, at) + steps;
  return rootName(snapshot, place) + steps;
}

function parseKey(quoted: string): string | undefined {
  try {
    return JSON.parse(quoted);
  } catch {
    return undefined;
  }
}

function follow(snapshot: Snapshot, place: Place, step: RegExpExecArray): Place | undefined {
  const [, plain, quoted, index, column, argument] = step;
  const key = quoted ? parseKey(quoted) : plain;
  if (key !== undefined) return snapshot.field(place, key);
  const kind = snapshot.kind(place);
  if (column) {
    if (kind !== 'matrix') return undefined;
    const [rows, columns] = snapshot.dims(place);
    return +index < rows && +column < columns ? snapshot.matrixCell(place, +index, +column) : undefined;
  }
  const position = Number(index ?? argument);
  const fits = kind === (argument ? 'constructor' : 'list') && position < snapshot.size(place);
  return fits ? snapshot.part(place, position) : undefined;
}

/** Follows a path as far as it leads. `rest` is what could not be followed, and `place` is absent if that is all. */
export function followPath(snapshot: Snapshot, path: string): { place?: Place; rest: string } {
  const [start = '', id, paragraph, named] = rootForm.exec(path) ?? [];
  const intermediate = id ? snapshot.intermediateWithId(id) : undefined;
  let place = named === 'out' ? snapshot.output : snapshot.inputs.find((input) => input.name === named)?.place;
  if (intermediate) place = paragraph ? intermediate.paragraph : intermediate.value;
  if (place === undefined) return { rest: path };
  let offset = start.length;
  while (offset < path.length) {
    stepForm.lastIndex = offset;
    const step = stepForm.exec(path);
    const next: Place | undefined = step ? follow(snapshot, place, step) : undefined;
    if (next === undefined) break;
    place = next;
    offset = stepForm.lastIndex;
  }
  return { place, rest: path.slice(offset) };
}

export function placeAt(snapshot: Snapshot, path: string): Place | undefined {
  const { place, rest } = followPath(snapshot, path);
  return rest === '' ? place : undefined;
}
