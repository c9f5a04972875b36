import type { Reading } from '../state/reading.ts';
import { runsOf, shownWith, unhidden } from '../state/runs.ts';
import { Cards, HiddenList } from './cards.tsx';
import { Inputs } from './inputs.tsx';
import { Invitation } from './invitation.tsx';
import { Selected } from './selected.tsx';
import { Sheet } from './sheet.tsx';
import { Zone } from './zone.tsx';

/** The intermediates that only a hover brought up. They come last, so that the others stay where they are. */
function Previewed({ reading, shown }: { reading: Reading; shown: readonly number[] }) {
  const { snapshot, session } = reading;
  const preview = reading.hover.previews.intermediate.value;
  const already = new Set(shown);
  const others = preview?.highlight.intermediates.filter((index) => !already.has(index)) ?? [];
  const runs = runsOf(snapshot, unhidden(snapshot, others, session.choices.now.hidden.value));
  if (runs.length === 0) return null;
  return (
    <div class="hw-previewed" data-from={preview?.from}>
      {runs.map((run) => (
        <Cards key={run.key} reading={reading} run={run} />
      ))}
    </div>
  );
}

export function Columns({ reading }: { reading: Reading }) {
  const { snapshot } = reading;
  const lit = reading.selection.highlight.value;
  const shown = shownWith(reading, lit);
  const selected = lit.selection.length > 0;
  return (
    <Sheet reading={reading}>
      <Zone reading={reading} region="intermediate" class="hw-pane hw-steps" label="Intermediates" scrolls>
        <h2 class="hw-pane-head">Working</h2>
        <Selected reading={reading} />
        {!selected && shown.length === 0 && <Invitation reading={reading} />}
        {runsOf(snapshot, shown).map((run) => (
          <Cards key={run.key} reading={reading} run={run} />
        ))}
        <HiddenList reading={reading} />
        <Previewed reading={reading} shown={shown} />
      </Zone>
      {snapshot.inputs.length > 0 && (
        <Zone reading={reading} region="input" class="hw-pane hw-data" label="Inputs" scrolls>
          <h2 class="hw-pane-head">Inputs</h2>
          <Inputs reading={reading} />
        </Zone>
      )}
    </Sheet>
  );
}
