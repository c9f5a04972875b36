import { Check, ChevronRight, Link } from 'lucide-preact';
import { useMemo, useState } from 'preact/hooks';
import { type Place, pathOf, type Step } from '../../../common/snapshot/index.ts';
import { linkTo } from '../browser/address-bar.ts';
import type { Reading } from '../state/reading.ts';
import type { Side } from '../state/session.ts';
import { stepAt } from '../state/steps.ts';
import { describeReach } from '../state/summary.ts';
import { placeLabel } from '../wording.ts';
import { Button, Pager } from './controls.tsx';
import { Equation, Levels, origin } from './formula.tsx';
import { Legend } from './legend.tsx';

function CopyLink({ reading }: { reading: Reading }) {
  const [copied, setCopied] = useState<{ link: string; done: boolean }>();
  const isCurrent = copied !== undefined && copied.link === linkTo(reading);
  async function copy() {
    const link = linkTo(reading);
    try {
      await navigator.clipboard.writeText(link);
      setCopied({ link, done: true });
      reading.session.announcement.value = 'Copied the link.';
    } catch {
      setCopied({ link, done: false });
    }
  }
  return (
    <>
      <Button icon={isCurrent && copied.done ? Check : Link} label="Copy a link to this selection" onClick={copy} />
      {isCurrent && !copied.done && (
        <input
          readOnly
          aria-label="Link to this selection"
          value={copied.link}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
    </>
  );
}

/** Where a value came from that no operation made. */
function whence(reading: Reading, cell: Place, step: Step): string {
  const root = reading.snapshot.root(cell);
  const file = root.kind === 'input' && reading.snapshot.inputs[root.index].file;
  if (root.kind === 'input') return file ? `It is an input, read from ${file}.` : 'It is an input.';
  const source = origin(reading, step);
  if (!source) return 'It is built by the program.';
  return step.input === undefined && !step.site.data ? `It is ${source}.` : `It is taken from ${source}.`;
}

/** The selected value, what it came from, and "How was this computed?". Several values are shown one at a time. */
export function Selected({ reading, side = 'selection' }: { reading: Reading; side?: Side }) {
  const { snapshot, session } = reading;
  const selection = reading[side];
  const paths = session.choices.now[side].value;
  const places = selection.places.value;
  const [open, setOpen] = useState(false);
  const [turned, setTurned] = useState<{ paths: readonly string[]; page: number }>();
  const cells = useMemo(() => {
    const within = (place: Place) => (snapshot.isCell(place) ? place : snapshot.cellsWithin(place));
    const found = places.flatMap(within);
    return found.length > 0 ? found : places;
  }, [snapshot, places]);
  const page = Math.min(turned?.paths === paths ? turned.page : cells.length, cells.length - 1);
  const cell = cells[page];
  const step = useMemo(() => (cell === undefined ? undefined : stepAt(snapshot, cell)), [snapshot, cell]);
  const reach = useMemo(() => describeReach(snapshot, selection), [selection.highlight.value, selection.uses.value]);
  if (!step) return null;

  return (
    <div class="hw-selected">
      <div class="hw-selected-head">
        <span title={placeLabel(snapshot, cell)}>{placeLabel(snapshot, cell)}</span>
        {cells.length > 1 && (
          <Pager
            subject="selected value"
            page={page}
            pages={cells.length}
            onChange={(to) => setTurned({ paths, page: to })}
          >
            {(page + 1).toLocaleString('en')} of {cells.length.toLocaleString('en')}
          </Pager>
        )}
        {session.options.frame === 'page' && <CopyLink reading={reading} />}
      </div>
      <p class="hw-equation">
        <Equation step={step} />
      </p>
      <p class="hw-reach">{reach}</p>
      <Legend reading={reading} />
      <button type="button" class="hw-how-line hw-how-root" aria-expanded={open} onClick={() => setOpen(!open)}>
        <ChevronRight size={14} aria-hidden="true" />
        How was this computed?
      </button>
      {open && (
        <div class="hw-how-body">
          {!step.formula && <p class="hw-quiet">{whence(reading, cell, step)}</p>}
          <Levels key={pathOf(snapshot, cell)} reading={reading} step={step} />
        </div>
      )}
    </div>
  );
}
