import type { Place, Snapshot } from '../../../common/snapshot/index.ts';

/** Whether a value is a scalar, a list of them, or a matrix with few columns. */
function isSlim(snapshot: Snapshot, place: Place): boolean {
  if (snapshot.isCell(place)) return snapshot.kind(place) !== 'string' || snapshot.string(place).length < 100;
  if (snapshot.kind(place) === 'matrix') return snapshot.dims(place)[1] <= 6;
  return snapshot.kind(place) === 'list' && (snapshot.size(place) === 0 || snapshot.isCell(snapshot.part(place, 0)));
}

/** How many inputs share the height of their pane. */
export const tallInputs = (snapshot: Snapshot): number =>
  snapshot.inputs.filter(({ place }) => snapshot.kind(place) === 'list' && snapshot.size(place) > 6).length;

/** How much room the inputs want. It follows from the document alone, so no selection can move the output. */
export function inputsRoom(snapshot: Snapshot): 'none' | 'slim' | 'wide' {
  if (snapshot.inputs.length === 0) return 'none';
  return snapshot.inputs.every(({ place }) => isSlim(snapshot, place)) ? 'slim' : 'wide';
}
