import { Minus, Plus } from 'lucide-preact';
import { useMemo, useRef } from 'preact/hooks';
import { highlight } from '../../../common/snapshot/index.ts';
import type { Reading } from '../state/reading.ts';
import { indexesOf, type Run, runsOf, shownWith } from '../state/runs.ts';
import { count, docTitle } from '../wording.ts';
import { Cards, HiddenList } from './cards.tsx';
import { Button, Segments } from './controls.tsx';
import { Inputs } from './inputs.tsx';
import { NotebookCue } from './notebook-cue.tsx';
import { Selected } from './selected.tsx';
import { Zone } from './zone.tsx';

const orderNames = { 'output-first': 'Back from the output', 'inputs-first': 'On from the inputs' };

/** The output alone at first, then a step at a time. With nothing selected, the steps are those of the whole output. */
export function Notebook({ reading }: { reading: Reading }) {
  const { snapshot, session } = reading;
  const { order, pins } = session.choices.now;
  const notebook = useRef<HTMLElement>(null);
  const lit = reading.selection.highlight.value;
  const isWhole = lit.selection.length === 0;
  const whole = useMemo(() => isWhole && highlight(snapshot, [snapshot.output]), [snapshot, isWhole]);

  const steps: (Run | 'inputs')[] = runsOf(snapshot, shownWith(reading, whole || lit), true);
  if (snapshot.inputs.length > 0) steps.unshift('inputs');
  if (order.value === 'output-first') steps.reverse();
  const open = Math.min(session.steps.value, steps.length);
  const pinned = new Set(indexesOf(snapshot, pins.value));
  const nameOf = (step: Run | 'inputs') => (step === 'inputs' ? 'the inputs' : docTitle(snapshot.data.docs[step.doc]));

  function openSteps(to: number): void {
    if (to < 0 || to > steps.length || to === open) return;
    session.steps.value = to;
    session.announcement.value = `Showing ${to} of ${count(steps.length, 'step')}${to > 0 ? `, as far as ${nameOf(steps[to - 1])}` : ''}.`;
  }

  /** A step that is not yet open still shows what is pinned in it. */
  function body(step: Run | 'inputs', isOpen: boolean) {
    if (step === 'inputs') return isOpen && <Inputs reading={reading} />;
    const members = isOpen ? step.members : step.members.filter((index) => pinned.has(index));
    return members.length > 0 && <Cards reading={reading} run={{ ...step, members }} />;
  }

  return (
    <>
      {!isWhole && (
        <NotebookCue notebook={notebook} steps={steps.length} onFollow={() => openSteps(Math.max(1, open))} />
      )}
      <section class="hw-notebook" ref={notebook} aria-label="Notebook" tabIndex={-1}>
        <div class="hw-pane-head">
          <h2>{isWhole ? 'How the output was made' : 'How the selection was made'}</h2>
          <Segments
            label="Order of the steps"
            names={orderNames}
            value={order.value}
            locked={session.choices.locked('order')}
            onChange={(chosen) => session.choices.set({ order: chosen })}
          />
        </div>
        <Selected reading={reading} />
        <ol>
          {steps.map((step, at) => {
            const shown = body(step, at < open);
            const isInputs = step === 'inputs';
            return (
              shown && (
                <li key={isInputs ? step : step.key} data-step={at + 1}>
                  <Zone
                    reading={reading}
                    region={isInputs ? 'input' : 'intermediate'}
                    class={isInputs ? 'hw-data' : 'hw-steps'}
                  >
                    {shown}
                  </Zone>
                </li>
              )
            );
          })}
        </ol>
        <div class="hw-notebook-tools">
          <Button
            class="hw-primary"
            icon={Plus}
            aria-disabled={open === steps.length}
            onClick={() => openSteps(open + 1)}
          >
            {open < steps.length ? `Next step: ${nameOf(steps[open])}` : 'No more steps'}
          </Button>
          <Button icon={Minus} aria-disabled={open === 0} onClick={() => openSteps(open - 1)}>
            One step fewer
          </Button>
          <Button aria-disabled={open === steps.length} onClick={() => openSteps(steps.length)}>
            All steps
          </Button>
          <span class="hw-quiet">
            {open} of {count(steps.length, 'step')}
          </span>
        </div>
        <HiddenList reading={reading} />
      </section>
    </>
  );
}
