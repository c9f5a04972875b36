// Reads the fields of a view, and says what is wrong with them in the author's words.
import { type Place, pathOf, type Snapshot, valueText } from '../../../common/snapshot/index.ts';
import { cellText } from './cell-text.ts';

/** Prose and code by turns, starting with prose. */
type Pieces = string[];

/** `pieces` go on from the name of the part at `place`, as in "`rows` is empty." */
export class ViewFault extends Error {
  readonly pieces: Pieces;

  constructor(
    readonly place: Place,
    ...pieces: Pieces
  ) {
    super(pieces.join(''));
    this.pieces = pieces;
  }
}

export function faultMessage(snapshot: Snapshot, view: Place, cause: unknown): Pieces {
  const opening = `This ${snapshot.constructorName(view) ?? 'value'} cannot be shown: `;
  if (!(cause instanceof ViewFault)) return [opening + (cause instanceof Error ? cause.message : cause)];
  const steps = pathOf(snapshot, cause.place).slice(pathOf(snapshot, view).length);
  const name = steps.replace(/^\(\d+\)\.?/, '');
  const [first, ...rest] = cause.pieces;
  const argument = snapshot.size(view) > 1 ? 'its last argument' : 'its argument';
  return name ? [opening, name, ` ${first}`, ...rest] : [`${opening}${argument} ${first}`, ...rest];
}

export const wrong = (snapshot: Snapshot, place: Place, wanted: string): ViewFault =>
  new ViewFault(place, `should be ${wanted}, but it is `, valueText(snapshot, place, 48), '.');

export const isNone = (snapshot: Snapshot, place: Place): boolean => snapshot.constructorName(place) === 'None';

export const isNumber = (snapshot: Snapshot, place: Place): boolean =>
  snapshot.kind(place) === 'int' || snapshot.kind(place) === 'float';

/** A field that is `None` counts as absent. */
export function optional(snapshot: Snapshot, holder: Place | undefined, key: string): Place | undefined {
  if (holder === undefined) return undefined;
  if (snapshot.kind(holder) !== 'dictionary') throw wrong(snapshot, holder, 'a dictionary');
  const place = snapshot.field(holder, key);
  return place === undefined || isNone(snapshot, place) ? undefined : place;
}

/** Ends a sentence with `ending`, then lists the names that there are. */
export const namesPieces = (names: readonly string[], ending = ''): Pieces =>
  names.length === 0
    ? [`${ending}.`]
    : [`${ending}. It has `, names.slice(0, 12).join(', '), names.length > 12 ? ' and more.' : '.'];

export function required(snapshot: Snapshot, holder: Place, key: string): Place {
  const place = snapshot.field(holder, key);
  if (place !== undefined) return place;
  if (snapshot.kind(holder) !== 'dictionary') throw wrong(snapshot, holder, `a dictionary with the field ${key}`);
  throw new ViewFault(holder, 'needs the field ', key, ...namesPieces(snapshot.keys(holder)));
}

export function items(snapshot: Snapshot, list: Place): Place[] {
  if (snapshot.kind(list) !== 'list') throw wrong(snapshot, list, 'a list');
  return snapshot.parts(list);
}

export function someItems(snapshot: Snapshot, list: Place): Place[] {
  const found = items(snapshot, list);
  if (found.length === 0) throw new ViewFault(list, 'is an empty list.');
  return found;
}

/** Any cell can serve as a name. */
export function label(snapshot: Snapshot, place: Place): string {
  if (!snapshot.isCell(place)) throw wrong(snapshot, place, 'text or a number');
  return cellText(snapshot, place);
}

export function optionalLabel(snapshot: Snapshot, holder: Place | undefined, key: string): string | undefined {
  const place = optional(snapshot, holder, key);
  return place === undefined ? undefined : label(snapshot, place);
}

export function optionalFlag(snapshot: Snapshot, holder: Place, key: string): boolean | undefined {
  const place = optional(snapshot, holder, key);
  if (place === undefined) return undefined;
  if (snapshot.kind(place) !== 'boolean') throw wrong(snapshot, place, 'True or False');
  return snapshot.boolean(place);
}
