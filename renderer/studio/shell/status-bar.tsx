import { useRef } from 'preact/hooks';
import { ToneIcon } from '../controls/banner.tsx';
import { CommandButton } from '../controls/button.tsx';
import { counted, duration } from '../controls/wording.ts';
import { isShown, narrow, type Pane, showPane } from '../state/panes.ts';
import { errorsIn, log, problems, runStatus, stale } from '../state/run.ts';
import { activeBuffer, unsavedBuffers } from '../state/tabs.ts';

function ProblemCount() {
  const errors = errorsIn(problems.value).length;
  const warnings = problems.value.diagnostics.length - errors;
  const counts = [errors && counted(errors, 'error'), warnings && counted(warnings, 'warning')].filter(Boolean);
  return (
    <CommandButton id="view.problems" tone="quiet" aria-pressed={isShown('problems')}>
      <ToneIcon tone={errors ? 'error' : warnings ? 'warning' : 'done'} size={13} />
      {counts.join(', ') || 'No problems'}
      {log.value.length > 0 && ` · ${counted(log.value.length, 'line')} logged`}
    </CommandButton>
  );
}

function LastRun() {
  const status = runStatus.value;
  // Most runs end within a keystroke, and the last one's time stays up meanwhile.
  const words = useRef('');
  if (status.state === 'finished')
    words.current = stale.value ? 'No new result' : `Ran in ${duration(status.milliseconds)}`;
  else if (status.state !== 'running')
    words.current = { idle: '', stopped: 'Stopped', failed: 'Not run' }[status.state];
  else if (status.progress) words.current = 'Running…';
  return <span data-run={status.state}>{words.current}</span>;
}

function Saved() {
  const count = unsavedBuffers.value.length;
  const buffer = activeBuffer.value;
  return <span>{count > 0 ? counted(count, 'unsaved file') : buffer?.untitled ? 'Not saved yet' : 'All saved'}</span>;
}

const fronts: [Pane, string][] = [
  ['editor', 'Editor'],
  ['document', 'Document'],
  ['graph', 'Graph'],
];

export function StatusBar() {
  return (
    <footer class="wb-status">
      {narrow.value && (
        <nav aria-label="Panes">
          {fronts.map(([pane, name]) => (
            <button key={pane} type="button" aria-pressed={isShown(pane)} onClick={() => showPane(pane)}>
              {name}
            </button>
          ))}
        </nav>
      )}
      <ProblemCount />
      <LastRun />
      <Saved />
    </footer>
  );
}
