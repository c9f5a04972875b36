import { ChevronRight } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { explainVertex, type Step, type Vertex } from '../../../common/snapshot/index.ts';
import type { Reading } from '../state/reading.ts';
import { count, intermediateName, placeLabel } from '../wording.ts';
import { Button } from './controls.tsx';

const firstShown = 12;

/** Such as `14 = 126 quot 9`, or `2020 == 2021 is False`. */
export function equation({ value, formula }: Step): string {
  if (!formula) return value;
  return value === 'True' || value === 'False' ? `${formula} is ${value}` : `${value} = ${formula}`;
}

/** Where a step's value was read or written. */
export function origin({ snapshot }: Reading, { input, intermediate, site }: Step): string {
  if (input !== undefined) return placeLabel(snapshot, input);
  if (site.data) return `${site.data.file}, ${site.data.column}`;
  const own = site.style === 'literal' ? 'written in the program' : site.text;
  const from = intermediate !== undefined && `in ${intermediateName(snapshot.intermediate(intermediate))}`;
  return [own, from].filter(Boolean).join(' · ');
}

const conditionCount = (step: Step) => step.conditions.length + step.foldedTests.length;

export const hasLevels = (step: Step): boolean => step.operands.length + conditionCount(step) > 0;

function Fold({ line, children }: { line: ComponentChildren; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <button type="button" class="hw-how-line" aria-expanded={open} onClick={() => setOpen(!open)}>
        <ChevronRight size={13} aria-hidden="true" />
        <span>{line}</span>
      </button>
      {open && children}
    </li>
  );
}

function Term({ reading, vertex }: { reading: Reading; vertex: Vertex }) {
  const step = useMemo(() => explainVertex(reading.snapshot, vertex), [reading, vertex]);
  const line = (
    <>
      <code>{equation(step)}</code> <small>{origin(reading, step)}</small>
    </>
  );
  const hovering = (places: number[]) => () => reading.hover.set(places, 'intermediate');
  const [light, dim] = [hovering(step.input === undefined ? [] : [step.input]), hovering([])];
  if (step.input === undefined && hasLevels(step)) {
    return (
      <Fold line={line}>
        <Levels reading={reading} step={step} />
      </Fold>
    );
  }
  return (
    <>
      {step.input === undefined ? (
        <li class="hw-how-leaf">{line}</li>
      ) : (
        <li class="hw-how-leaf">
          <button
            type="button"
            class="hw-how-cell"
            title="Show this cell"
            onPointerEnter={light}
            onPointerLeave={dim}
            onFocus={light}
            onBlur={dim}
            onClick={() => {
              reading.revealed.value = step.input;
            }}
          >
            {line}
          </button>
        </li>
      )}
      {step.input !== undefined && <Conditions reading={reading} step={step} />}
    </>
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
  if (conditionCount(step) === 0) return null;
  return (
    <Fold line={<em>Chosen by {count(conditionCount(step), 'condition')}</em>}>
      <ul class="hw-how">
        {step.foldedTests.map((site, at) => (
          <li key={at} class="hw-how-leaf">
            <code>{site.text ?? site.operation}</code> <small>tested for each value</small>
          </li>
        ))}
        <Terms reading={reading} vertices={step.conditions} />
      </ul>
    </Fold>
  );
}

/** The level under a step: its operands, then the conditions that chose it. Each opens in turn. */
export function Levels({ reading, step }: { reading: Reading; step: Step }) {
  return (
    <ul class="hw-how">
      <Terms reading={reading} vertices={step.operands} />
      <Conditions reading={reading} step={step} />
    </ul>
  );
}
