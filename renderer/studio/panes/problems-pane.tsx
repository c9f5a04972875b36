import { X } from 'lucide-preact';
import { CommandButton } from '../controls/button.tsx';
import { log, problems } from '../state/run.ts';
import { Pane } from './pane.tsx';
import { ProblemList } from './problem-list.tsx';

export function ProblemsPane() {
  const count = problems.value.diagnostics.length;
  const bar = (
    <>
      <h2>Problems {count > 0 && <span class="wb-count">{count}</span>}</h2>
      <CommandButton id="view.problems" icon={X} label="Hide the problems" />
    </>
  );
  return (
    <Pane name="problems" label="Problems" bar={bar}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="wb-scroll" tabIndex={0}>
        {count > 0 ? <ProblemList findings={problems.value} /> : <p class="wb-note">No problems.</p>}
        {log.value.length > 0 && (
          <div class="wb-log">
            <h3>
              From <code>debug_log</code>
            </h3>
            <pre>{log.value.join('\n')}</pre>
          </div>
        )}
      </div>
    </Pane>
  );
}
