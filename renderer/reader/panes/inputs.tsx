import { Download } from 'lucide-preact';
import { useMemo } from 'preact/hooks';
import { downloadCsv } from '../browser/download.ts';
import type { Reading } from '../state/reading.ts';
import { tallInputs } from '../state/room.ts';
import { rowsBehind, rowsCsv } from '../state/rows-csv.ts';
import type { Side } from '../state/session.ts';
import type { InputUse } from '../state/summary.ts';
import { ValueView } from '../views/index.ts';
import { count } from '../wording.ts';
import { Button } from './controls.tsx';

function DownloadRows({ reading: { snapshot, session }, use }: { reading: Reading; use: InputUse }) {
  const rows = useMemo(() => rowsBehind(snapshot, use), [snapshot, use]);
  const amount = count(rows.places.length, rows.unit);
  const save = session.options.saveFile ?? downloadCsv;
  return (
    <Button
      class="hw-plain"
      icon={Download}
      label={`Download ${amount} of ${use.input.name} as CSV`}
      onClick={() => save(`${use.input.name}-selection.csv`, rowsCsv(snapshot, rows))}
    >
      <span>{amount}</span>
    </Button>
  );
}

function InputHead({ reading, index, side }: { reading: Reading; index: number; side: Side }) {
  const input = reading.snapshot.inputs[index];
  const use = reading[side].uses.value.find((candidate) => candidate.input === input);
  return (
    <div class="hw-run-head">
      <h3>{input.name}</h3>
      <span class="hw-quiet" title={input.file}>
        {input.file}
      </span>
      {use && <DownloadRows reading={reading} use={use} />}
    </div>
  );
}

export function Inputs({ reading, side = 'selection' }: { reading: Reading; side?: Side }) {
  return (
    <div class="hw-inputs" style={`--hw-shares:${Math.max(1, tallInputs(reading.snapshot))}`}>
      {reading.snapshot.inputs.map(({ name, place }, index) => (
        <div class="hw-input" key={name} data-input={name}>
          <InputHead reading={reading} index={index} side={side} />
          <ValueView place={place} />
        </div>
      ))}
    </div>
  );
}
