import { ChevronRight } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Place, Step, Vertex } from '../../../common/snapshot/index.ts';
import type { Reading } from '../state/reading.ts';
import { conditionCount, rowsUnder, stepOf } from '../state/steps.ts';
import { count, docTitle, placeLabel } from '../wording.ts';
import { Button } from './controls.tsx';

const firstShown = 12;
const mostUnfoldedConditions = 3;

/** Such as `14 = 126 quot 9`, or `2020 == 2021 is False`. */
export function Equation({ step: { value, formula } }: { step: Step }) {
  if (!formula) return <b>{value}</b>;
  return value === 'True' || value === 'False' ? (
    <>
      {formula} is <b>{value}</b>
    </>
  ) : (
    <>
      <b>{value}</b> = {formula}
    </>
  );
}

/** Where a value that no operation made was read or written. */
export function origin({ snapshot }: Reading, { input, site }: Step): string | undefined {
  if (input !== undefined) return placeLabel(snapshot, input);
  if (site.data) return [site.data.file, site.data.column].filter(Boolean).join(', ');
  return site.style === 'literal' ? 'written in the program' : undefined;
}

interface FoldProps {
  line: ComponentChildren;
  /** For a line that is a control itself: the name of the button that then stands beside it. */
  label?: string;
  children: ComponentChildren;
}

function Fold({ line, label, children }: FoldProps) {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <div class="hw-how-row">
        <button
          type="button"
          class="hw-how-line"
          aria-label={label}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <ChevronRight size={13} aria-hidden="true" />
          {!label && <span>{line}</span>}
        </button>
        {label && line}
      </div>
      {open && children}
    </li>
  );
}

function InputCell({ reading, place, children }: { reading: Reading; place: Place; children: ComponentChildren }) {
  const light = () => reading.hover.set([place], 'intermediate');
  const dim = () => reading.hover.set([], 'intermediate');
  return (
    <button
      type="button"
      class="hw-how-cell"
      title="Show this cell"
      onPointerEnter={light}
      onPointerLeave={dim}
      onFocus={light}
      onBlur={dim}
      onClick={() => reading.reveal(place)}
    >
      {children}
    </button>
  );
}

function Term({ reading, vertex }: { reading: Reading; vertex: Vertex }) {
  const step = useMemo(() => stepOf(reading.snapshot, vertex), [reading, vertex]);
  const { input } = step;
  // The trail ends at an input cell, however the program made that cell.
  const shown = input === undefined ? step : { ...step, formula: undefined, operands: [] };
  const rows = rowsUnder(reading.snapshot, shown).map((row) => placeLabel(reading.snapshot, row));
  const words = (
    <>
      <Equation step={shown} /> <small>{origin(reading, step) ?? rows.join('; ')}</small>
    </>
  );
  const line =
    input === undefined ? (
      words
    ) : (
      <InputCell reading={reading} place={input}>
        {words}
      </InputCell>
    );
  if (shown.operands.length + conditionCount(step) === 0) return <li class="hw-how-leaf">{line}</li>;
  return (
    <Fold line={line} label={input === undefined ? undefined : 'Why this cell?'}>
      <Levels reading={reading} step={shown} />
    </Fold>
  );
}

function Terms({ reading, vertices }: { reading: Reading; vertices: readonly Vertex[] }) {
  const [limit, setLimit] = useState(firstShown);
  const rest = vertices.length - limit;
  return (
    <>
      {vertices.slice(0, limit).map((vertex, at) => (
        <Term key={at} reading={reading} vertex={vertex} />
      ))}
      {rest > 0 && (
        <li class="hw-how-leaf">
          <Button class="hw-plain" onClick={() => setLimit(limit + 100)}>
            {rest > 100 ? `Show 100 more of ${rest.toLocaleString('en')}` : `Show ${rest} more`}
          </Button>
        </li>
      )}
    </>
  );
}

function Conditions({ reading, step }: { reading: Reading; step: Step }) {
  const amount = conditionCount(step);
  if (amount === 0) return null;
  const conditions = (
    <>
      {step.foldedTests.map((site, at) => (
        <li key={at} class="hw-how-leaf">
          <code>{site.text ?? site.operation}</code> <small>tested for each value</small>
        </li>
      ))}
      <Terms reading={reading} vertices={step.conditions} />
    </>
  );
  if (step.operands.length === 0 && amount <= mostUnfoldedConditions) {
    return (
      <>
        <li class="hw-how-note">
          <em>Chosen by</em>
        </li>
        {conditions}
      </>
    );
  }
  return (
    <Fold line={<em>Chosen by {count(amount, 'condition')}</em>}>
      <ul class="hw-how">{conditions}</ul>
    </Fold>
  );
}

/** The level under a step: the source that made it, its operands, then the conditions that chose it. */
export function Levels({ reading, step }: { reading: Reading; step: Step }) {
  const { formula, site, intermediate } = step;
  const doc = intermediate === undefined ? undefined : reading.snapshot.intermediate(intermediate).doc;
  return (
    <ul class="hw-how">
      {formula && site.text && (
        <li class="hw-how-note">
          <code>{site.text}</code> {doc && `in ${docTitle(doc)}`}
        </li>
      )}
      <Terms reading={reading} vertices={step.operands} />
      {site.style === 'infix' && step.value !== 'True' && step.value !== 'False' && step.operands.length === 1 && (
        <li class="hw-how-note">The zero alone decides the result.</li>
      )}
      <Conditions reading={reading} step={step} />
    </ul>
  );
}
