import { shortcutOf } from '../commands/keys.ts';
import { Button } from '../controls/button.tsx';
import { commands } from '../state/commands.ts';
import { Modal, openDialog } from './dialogs.tsx';

function ShortcutsDialog({ close }: { close: () => void }) {
  const bound = commands.value.filter(({ keys }) => keys?.length);
  const groups = [...new Set(bound.map(({ group }) => group))];
  return (
    <Modal
      title="Keyboard shortcuts"
      kind="wide"
      cancel={close}
      footer={
        <Button tone="primary" run={close}>
          Done
        </Button>
      }
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div class="wb-shortcuts" tabIndex={0}>
        {groups.map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {bound
                .filter((command) => command.group === group)
                .map((command) => (
                  <div key={command.id}>
                    <dt>{command.title.replace('…', '')}</dt>
                    <dd>
                      <kbd>{shortcutOf(command)}</kbd>
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
    </Modal>
  );
}

export const showShortcuts = () => openDialog((close) => <ShortcutsDialog close={() => close()} />);
