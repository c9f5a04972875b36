import { explain, highlight } from '../../../common/snapshot/index.ts';
import { placeOf } from '../browser/paint.ts';
import type { Reading } from '../state/reading.ts';
import { Button } from './controls.tsx';

/** Selects the first number on the page that was computed from data, for a reader who has not yet thought to try. */
function demonstrate(reading: Reading, button: HTMLElement): void {
  const { snapshot } = reading;
  const page = button.closest('.hw-page');
  const marks = [...(page?.querySelectorAll<HTMLElement>('[data-region=output] [data-place]') ?? [])];
  const hasData = (mark: HTMLElement) => {
    const lit = highlight(snapshot, [placeOf(mark)]);
    return snapshot.inputs.some(({ place }) => lit.roleOf(place) === 'contributed');
  };
  const numbers = marks.filter((mark) => snapshot.kind(placeOf(mark)) !== 'string');
  const traceable = numbers.slice(0, 10).filter(hasData);
  const mark = traceable.find((mark) => explain(snapshot, placeOf(mark)).formula) ?? traceable[0] ?? marks[0];
  reading.select([mark ? placeOf(mark) : snapshot.output], 'replace');
  mark?.focus();
}

/** What stands in the trace's place until something is selected. */
export function Invitation({ reading }: { reading: Reading }) {
  return (
    <div class="hw-invitation">
      <p>Every number here can be questioned.</p>
      <p>
        <span data-key="transient">Point</span> at one to see the data behind it.{' '}
        <span data-key="contributed">Click</span> to keep that in view and read how it was computed.
      </p>
      <Button onClick={(event) => demonstrate(reading, event.currentTarget)}>Show me</Button>
    </div>
  );
}
