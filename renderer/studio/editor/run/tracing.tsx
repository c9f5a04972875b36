import { useSignal } from '@preact/signals';
import type { editor } from 'monaco-editor/editor';
import { Button } from '../../controls/button.tsx';
import { Modal, openDialog } from '../../dialogs/dialogs.tsx';
import { notify } from '../../state/notices.ts';
import { traceValue } from '../../state/probes.ts';
import { ask } from '../ask.ts';
import { spanOf } from '../spans.ts';
import { type TraceRequest, valuesAt } from './values.ts';

function OccurrenceDialog({ count, close }: { count: number; close: (occurrence?: number) => void }) {
  const typed = useSignal(String(count));
  const footer = (
    <>
      <Button run={() => close()}>Cancel</Button>
      <Button type="submit" tone="primary">
        Trace
      </Button>
    </>
  );
  return (
    <Modal title="Trace a value" cancel={() => close()} submit={() => close(Number(typed.value) - 1)} footer={footer}>
      <label class="editor-occurrence">
        Which of its values, from 1 to {count.toLocaleString('en')}?
        <input
          class="wb-input"
          type="number"
          required
          min={1}
          max={count}
          value={typed.value}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => {
            typed.value = currentTarget.value;
          }}
        />
      </label>
    </Modal>
  );
}

export async function trace(
  view: editor.ICodeEditor,
  { span, version, count, occurrence }: TraceRequest,
): Promise<void> {
  const model = view.getModel();
  view.trigger('trace', 'editor.action.hideHover', undefined);
  const chosen = occurrence ?? (await openDialog<number>((close) => <OccurrenceDialog count={count} close={close} />));
  if (chosen !== undefined && view.getModel() === model && model?.getVersionId() === version)
    traceValue({ span, occurrence: chosen });
}

/** Traces the selected expression, or the one at the cursor. */
export async function traceAtCursor(view: editor.ICodeEditor): Promise<void> {
  const model = view.getModel();
  const selection = view.getSelection();
  if (!model || !selection) return;
  const version = model.getVersionId();
  const selected = spanOf(model, selection);
  const at = async (offset: number) => (await ask(model, { kind: 'description', offset }))?.expression;
  const span = selection.isEmpty() ? ((await at(selected.start)) ?? (await at(selected.start - 1))) : selected;
  const answer = span && (await valuesAt(span));
  if (!answer?.count) return notify({ kind: 'info', text: 'Nothing at the cursor had a value in the last run.' });
  await trace(view, {
    span: answer.span,
    version,
    count: answer.count,
    occurrence: answer.count === 1 ? 0 : undefined,
  });
}
