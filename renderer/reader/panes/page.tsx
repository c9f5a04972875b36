import { isElement } from '../../../common/prose.ts';
import type { Snapshot } from '../../../common/snapshot/index.ts';
import type { Reading } from '../state/reading.ts';
import { inputsRoom } from '../state/room.ts';
import { ValueView } from '../views/index.ts';
import { Bar } from './bar.tsx';
import { Columns } from './columns.tsx';
import { Comparison } from './comparison.tsx';
import { Notebook } from './notebook.tsx';
import { Zone } from './zone.tsx';

const traces = { columns: Columns, notebook: Notebook, comparison: Comparison };

const hasTitle = ({ data }: Snapshot) =>
  data.constructors.some(({ template }) => template?.prose?.some((node) => isElement(node) && node.tag === 'h1'));

/** The output comes first, for screen readers and phones, and it stays mounted whatever the arrangement. */
export function Page({ reading }: { reading: Reading }) {
  const { session, snapshot } = reading;
  const arrangement = session.choices.now.arrangement.value;
  const Trace = traces[arrangement];
  return (
    <div class="hw-page" data-frame={session.options.frame} tabIndex={-1}>
      <Bar reading={reading} />
      <div class="hw-body" data-arrangement={arrangement} data-inputs={inputsRoom(snapshot)}>
        <Zone reading={reading} region="output" class="hw-output" label="Output">
          {session.options.frame === 'page' && !hasTitle(snapshot) && <h1 class="hw-sr">Document</h1>}
          <ValueView place={snapshot.output} />
        </Zone>
        <Trace reading={reading} />
      </div>
      <div class="hw-sr" aria-live="polite" aria-atomic="true">
        {session.announcement}
      </div>
    </div>
  );
}
