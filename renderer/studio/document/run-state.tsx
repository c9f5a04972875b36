import { Square } from 'lucide-preact';
import { ToneIcon } from '../controls/banner.tsx';
import { CommandButton } from '../controls/button.tsx';
import { Message } from '../controls/message.tsx';
import { counted, duration } from '../controls/wording.ts';
import { revealFinding } from '../panes/problem-list.tsx';
import { errorsIn, findings, goodRun, runStatus, stale } from '../state/run.ts';

/** What keeps the document from being up to date. It stands in the pane's bar, so the document never moves. */
export function RunState() {
  const status = runStatus.value;
  if (status.state === 'running' && status.progress) {
    const { milliseconds, vertices } = status.progress;
    return (
      <div class="wb-run-state" data-state="running">
        <span class="wb-progress" role="progressbar" aria-label="Running" />
        <span class="wb-reason">
          Running for {duration(milliseconds)}
          {vertices > 0 && `, ${counted(vertices, 'vertex', 'vertices')}`}
        </span>
        <CommandButton id="run.stop" icon={Square}>
          Stop
        </CommandButton>
      </div>
    );
  }
  if (!stale.value) return null;
  const [error] = errorsIn(findings.value);
  const ended = status.state === 'stopped' ? 'The run was stopped.' : status.state === 'failed' && status.message;
  if (!ended && !goodRun.value) return null;
  return (
    <div class="wb-run-state" data-state="stale">
      {goodRun.value && (
        <b class="wb-stale" title="This is the last result that worked">
          <ToneIcon tone="warning" size={13} /> Stale
        </b>
      )}
      {!ended && error ? (
        <button type="button" class="wb-reason" title={error.message} onClick={() => revealFinding(error.span)}>
          <Message text={error.message} />
        </button>
      ) : (
        <span class="wb-reason">{ended || 'The file has no final expression to show.'}</span>
      )}
      {ended && <CommandButton id="run.again">Run again</CommandButton>}
    </div>
  );
}
