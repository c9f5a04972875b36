import type { Highlight, Input, Place, Snapshot } from '../../../common/snapshot/index.ts';
import { count, listed, placeLabel, shortText } from '../wording.ts';
import type { Selection } from './reading.ts';

/** The cells of one input that stand behind a selection. A selected cell stands behind itself. */
export interface InputUse {
  input: Input;
  contributed: Place[];
  consulted: Place[];
}

/** One entry for each input that the highlight reaches. */
export function inputUses(snapshot: Snapshot, lit: Highlight): InputUse[] {
  if (lit.selection.length === 0) return [];
  return snapshot.inputs.flatMap((input, index) => {
    const use: InputUse = { input, contributed: [], consulted: [] };
    const end = snapshot.inputs[index + 1]?.place ?? snapshot.output;
    for (let place = input.place; place < end; place++) {
      const role = snapshot.isCell(place) && lit.roleOf(place);
      if (role === 'consulted') use.consulted.push(place);
      else if (role === 'contributed' || role === 'selected') use.contributed.push(place);
    }
    return use.contributed.length + use.consulted.length > 0 ? [use] : [];
  });
}

/** Where a selection comes from, or for inputs where it goes, in a sentence or two. */
export function describeReach(snapshot: Snapshot, { places, highlight, uses }: Selection): string {
  const sentences: string[] = [];
  const isOne = places.value.length === 1;
  const tally = (role: 'contributed' | 'consulted') =>
    listed(
      uses.value.flatMap((use) =>
        use[role].length > 0 ? `${count(use[role].length, 'cell')} of ${use.input.name}` : [],
      ),
    );
  if (places.value.some((place) => place >= snapshot.output)) {
    const [contributed, consulted] = [tally('contributed'), tally('consulted')];
    sentences.push(
      contributed ? `${isOne ? 'Comes' : 'Together they come'} from ${contributed}.` : 'No input cell contributed.',
    );
    if (consulted) sentences.push(`Consulted ${consulted}.`);
  }
  let affected = 0;
  for (let place = snapshot.output; place < snapshot.outputEnd; place++) {
    if (snapshot.isCell(place) && highlight.value.roleOf(place) === 'affected') affected++;
  }
  if (affected > 0) sentences.push(`${isOne ? 'Affects' : 'They affect'} ${count(affected, 'value')} in the output.`);
  return sentences.join(' ');
}

/** What a screen reader says when a selection changes. */
export function describeSelection(snapshot: Snapshot, selection: Selection): string {
  const places = selection.places.value;
  if (places.length === 0) return 'Nothing is selected.';
  const what =
    places.length === 1
      ? `${placeLabel(snapshot, places[0])}: ${shortText(snapshot, places[0])}`
      : count(places.length, 'value');
  const { length } = selection.highlight.value.intermediates;
  const steps = length > 0 ? `${count(length, 'intermediate')} on the way.` : '';
  return [`Selected ${what}.`, describeReach(snapshot, selection), steps].filter(Boolean).join(' ');
}
