import { computed, untracked } from '@preact/signals';
import { ArrowLeftToLine, ArrowRightFromLine } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { baseName } from '../../../common/file-path.ts';
import { CommandButton } from '../controls/button.tsx';
import { counted } from '../controls/wording.ts';
import { Pane } from '../panes/pane.tsx';
import { ProblemList } from '../panes/problem-list.tsx';
import { editorHidden, narrow } from '../state/panes.ts';
import { probes } from '../state/probes.ts';
import { documentPath, errorsIn, findings, goodRun, runStatus, stale } from '../state/run.ts';
import { showRuns } from './reading.ts';
import { RunState } from './run-state.tsx';
import './document.css';

const shownPath = computed(() => goodRun.value?.path);

function Reading() {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => untracked(() => (element.current && goodRun.value ? showRuns(element.current, goodRun.value) : undefined)),
    [],
  );
  return <div ref={element} class="wb-reading" />;
}

function NoOutput() {
  const { state } = runStatus.value;
  const errors = errorsIn(findings.value).length;
  if (errors > 0) {
    return (
      <div class="wb-no-output">
        <h3>The document will appear once {errors === 1 ? 'this is' : 'these are'} mended</h3>
        <ProblemList findings={findings.value} />
      </div>
    );
  }
  const [title, text] =
    documentPath.value === undefined
      ? ['No document is open', 'Open a .fld file, or start a new document from this data.']
      : state === 'stopped' || state === 'failed'
        ? ['No result yet', 'The run did not finish.']
        : stale.value
          ? [
              'Nothing to show',
              'A document ends with an expression, which is its output. A module has only definitions.',
            ]
          : [];
  return (
    <div class="wb-no-output" data-centred>
      {title ? <h3>{title}</h3> : <p class="wb-late">Running…</p>}
      {text && <p>{text}</p>}
    </div>
  );
}

export function DocumentPane() {
  const path = documentPath.value;
  const traced = probes.value.length;
  const bar = (
    <>
      <h2>Document {path && <small title={path}>{baseName(path)}</small>}</h2>
      <RunState />
      {traced > 0 && (
        <CommandButton id="run.clear-traces" tone="quiet">
          Clear {counted(traced, 'traced value')}
        </CommandButton>
      )}
      {!narrow.value && (
        <CommandButton
          id="view.editor"
          icon={editorHidden.value ? ArrowRightFromLine : ArrowLeftToLine}
          label={editorHidden.value ? 'Show the editor' : 'Hide the editor'}
        />
      )}
    </>
  );
  return (
    <Pane name="document" label="Document" bar={bar}>
      {shownPath.value === undefined ? <NoOutput /> : <Reading key={shownPath.value} />}
    </Pane>
  );
}
