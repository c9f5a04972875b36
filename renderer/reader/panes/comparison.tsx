import { MousePointer2, X } from 'lucide-preact';
import type { Reading } from '../state/reading.ts';
import { runsOf, shownWith } from '../state/runs.ts';
import { type Side, sideNames, sides } from '../state/session.ts';
import { count } from '../wording.ts';
import { Cards, HiddenList } from './cards.tsx';
import { Button } from './controls.tsx';
import { Inputs } from './inputs.tsx';
import { Selected } from './selected.tsx';
import { Sheet } from './sheet.tsx';
import { Zone } from './zone.tsx';

/** How the input cells that contributed to one side stand against the other's. */
function Overlap({ reading, side }: { reading: Reading; side: Side }) {
  const other = side === 'selection' ? 'compared' : 'selection';
  if (reading[other].places.value.length === 0) return null;
  const cellsOf = (of: Side) => reading[of].uses.value.flatMap((use) => use.contributed);
  const [own, others] = [cellsOf(side), new Set(cellsOf(other))];
  const shared = own.filter((cell) => others.has(cell)).length;
  const sharing = `Shares ${shared === 0 ? 'no input cell' : count(shared, 'input cell')} with ${sideNames[other]}`;
  const rest =
    shared > 0 && own.length > shared ? `, and has ${(own.length - shared).toLocaleString('en')} of its own` : '';
  return <p class="hw-overlap">{`${sharing}${rest}.`}</p>;
}

function Column({ reading, side }: { reading: Reading; side: Side }) {
  const { snapshot, session } = reading;
  const name = sideNames[side];
  const lit = reading[side].highlight.value;
  const selected = lit.selection.length > 0;
  const active = session.side.value === side;
  const activate = () => {
    session.side.value = side;
  };
  const clear = () => {
    reading.select([], 'replace', side);
    activate();
  };
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="hw-pane" data-side={side} aria-label={`Selection ${name}`} tabIndex={0}>
      <div class="hw-pane-head">
        <h2>Selection {name}</h2>
        <Button
          icon={active ? MousePointer2 : undefined}
          aria-pressed={active}
          title={`The next click on the output chooses ${name}`}
          onClick={activate}
        >
          Choose {name}
        </Button>
        {selected && <Button icon={X} label={`Clear selection ${name}`} onClick={clear} />}
      </div>
      <Zone reading={reading} region="intermediate" side={side} class="hw-steps">
        <Selected reading={reading} side={side} />
        {selected ? (
          <Overlap reading={reading} side={side} />
        ) : (
          <p class="hw-invitation">
            {active ? 'Select a value in the output to put it here.' : 'The value to compare it with goes here.'}
          </p>
        )}
        {runsOf(snapshot, shownWith(reading, lit)).map((run) => (
          <Cards key={run.key} reading={reading} run={run} />
        ))}
        <HiddenList reading={reading} />
      </Zone>
      <Zone reading={reading} region="input" side={side} class="hw-data">
        <Inputs reading={reading} side={side} />
      </Zone>
    </section>
  );
}

export function Comparison({ reading }: { reading: Reading }) {
  return (
    <Sheet reading={reading}>
      {sides.map((side) => (
        <Column key={side} reading={reading} side={side} />
      ))}
    </Sheet>
  );
}
