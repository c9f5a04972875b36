import { followPath, type Place, pathOf, type Snapshot } from '../../common/snapshot/index.ts';
import { WrongCall } from './faults.ts';

const longestList = 20;

export const listed = (names: readonly string[]): string =>
  names.slice(0, longestList).join(', ') + (names.length > longestList ? ', …' : '');

function whatFollows(snapshot: Snapshot, place: Place): string {
  const size = snapshot.size(place);
  const kind = snapshot.kind(place);
  if (size === 0) return 'has no parts';
  if (kind === 'dictionary') return `has the keys ${listed(snapshot.keys(place))}`;
  if (kind === 'list') return `is a list, with items [0] to [${size - 1}]`;
  if (kind !== 'matrix') return `is a ${snapshot.constructorName(place)}, with arguments (0) to (${size - 1})`;
  const [rows, columns] = snapshot.dims(place);
  return `is a matrix, with cells [0,0] to [${rows - 1},${columns - 1}]`;
}

/** The place that a `--select` names. */
export function selectedPlace(snapshot: Snapshot, path: string): Place {
  const { place, rest } = followPath(snapshot, path);
  if (place !== undefined && rest === '') return place;
  const roots = ['out', ...snapshot.inputs.map(({ name }) => name)];
  const hint =
    place === undefined
      ? `A path starts at the output or an input: ${listed(roots)}. Name other inputs with --input.`
      : `${pathOf(snapshot, place)} ${whatFollows(snapshot, place)}.`;
  throw new WrongCall(`There is nothing at the path ${path}.`, hint);
}
