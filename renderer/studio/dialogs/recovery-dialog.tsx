import { useSignalEffect } from '@preact/signals';
import type { Draft } from '../../../common/studio/index.ts';
import { Button } from '../controls/button.tsx';
import { FileIcon } from '../controls/file-icon.tsx';
import { PathLabel } from '../controls/path-label.tsx';
import { counted } from '../controls/wording.ts';
import { focusEditor } from '../files/opening.ts';
import { discardDraft, offeredDrafts, restoreDraft } from '../files/recovery.ts';
import { ask } from './ask.tsx';
import { Modal, openDialog } from './dialogs.tsx';

const when = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

async function confirmDiscard(draft: Draft): Promise<void> {
  const answer = await ask({
    title: `Discard the unsaved text of ${draft.path}?`,
    text: 'It cannot be brought back.',
    choices: [{ id: 'discard', label: 'Discard', tone: 'danger' }],
  });
  if (answer) await discardDraft(draft);
}

function RecoveryDialog({ close }: { close: () => void }) {
  useSignalEffect(() => {
    if (offeredDrafts.value.length === 0) close();
  });
  return (
    <Modal title="Recover unsaved work" kind="wide" cancel={close} footer={<Button run={close}>Decide later</Button>}>
      <p>Headwater closed before this text was saved. Restoring it leaves your files as they are until you save.</p>
      <ul class="wb-drafts">
        {offeredDrafts.value.map((draft, index) => (
          <li key={draft.id}>
            <FileIcon path={draft.path} />
            <div>
              <b>{draft.path}</b>
              <small>
                {when.format(draft.time)} · {counted(draft.text.trimEnd().split('\n').length, 'line')}
              </small>
              <small>
                <PathLabel path={draft.folder.label} />
              </small>
            </div>
            <Button label={`Discard ${draft.path}`} run={() => confirmDiscard(draft)}>
              Discard
            </Button>
            <Button
              label={`Restore ${draft.path}`}
              tone="primary"
              run={() => restoreDraft(draft)}
              data-first-focus={index === 0 || undefined}
            >
              Restore
            </Button>
          </li>
        ))}
      </ul>
    </Modal>
  );
}

export async function offerDrafts(): Promise<void> {
  if (offeredDrafts.peek().length === 0) return;
  await openDialog((close) => <RecoveryDialog close={() => close()} />);
  focusEditor();
}
