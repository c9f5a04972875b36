import { Banner } from '../controls/banner.tsx';
import { Button, CommandButton } from '../controls/button.tsx';
import { DataTab } from '../data/data-tab.tsx';
import { EditorPane } from '../editor/index.ts';
import { rebase, takeDiskText } from '../files/disk.ts';
import { focusEditor } from '../files/opening.ts';
import { save } from '../files/saving.ts';
import { activeBuffer, activeTab, isDataPath, replaceTab } from '../state/tabs.ts';
import { Pane } from './pane.tsx';
import { TabStrip } from './tab-strip.tsx';

/** Says what stands between the active buffer and its file. */
function DiskBanner() {
  const buffer = activeBuffer.value;
  if (!buffer) return null;
  const disk = buffer.conflict.value;
  if (disk) {
    const settle = (take: typeof rebase) => {
      take(buffer, disk);
      focusEditor();
    };
    const actions = (
      <>
        <Button run={() => settle(rebase)}>Keep mine</Button>
        <Button run={() => settle(takeDiskText)} title="Undo brings your text back">
          Use the file's
        </Button>
      </>
    );
    return (
      <Banner tone="warning" actions={actions}>
        This file has changed on disk, and you have edits of your own.
      </Banner>
    );
  }
  if (buffer.missing.value) {
    return (
      <Banner tone="warning" actions={<CommandButton id="file.save">Save it again</CommandButton>}>
        This file has been moved or deleted. Its text is still here.
      </Banner>
    );
  }
  if (isDataPath(buffer.path)) {
    const toTable = async () => (await save(buffer)) && replaceTab(buffer.path, { path: buffer.path });
    const action = <Button run={toTable}>{buffer.unsaved.value ? 'Save and show' : 'Show'} as a table</Button>;
    return (
      <Banner tone="info" actions={action}>
        Documents read this file as it is saved.
      </Banner>
    );
  }
  if (!buffer.base.value?.readOnly) return null;
  return (
    <Banner tone="info" actions={<CommandButton id="file.save-as">Save as…</CommandButton>}>
      This file is read-only. Save a copy to keep your changes.
    </Banner>
  );
}

export function SourcePane() {
  const tab = activeTab.value;
  return (
    <Pane name="editor" label="Editor" bar={<TabStrip />}>
      <DiskBanner />
      <div class="wb-fill" hidden={!tab?.buffer}>
        <EditorPane />
      </div>
      {tab && !tab.buffer && <DataTab key={tab.path} path={tab.path} />}
    </Pane>
  );
}
