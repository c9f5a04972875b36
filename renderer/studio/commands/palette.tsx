import { useSignal } from '@preact/signals';
import fuzzysort from 'fuzzysort';
import { Search } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { baseName, folderOf } from '../../../common/file-path.ts';
import { FileIcon } from '../controls/file-icon.tsx';
import { Modal, openDialog } from '../dialogs/dialogs.tsx';
import { openFile } from '../files/opening.ts';
import { tree } from '../files/tree.ts';
import { commands, isEnabled } from '../state/commands.ts';
import { visits } from '../state/tabs.ts';
import { shortcutOf } from './keys.ts';
import './palette.css';

interface Choice {
  title: string;
  /** A command's group, or a file's folder. */
  detail: string;
  file?: string;
  shortcut?: string;
  run: () => unknown;
}

const limit = 100;
const groupOrder = ['File', 'View', 'Run', 'Edit', 'Code', 'Graph', 'Help'];

const commandChoices = (): Choice[] =>
  commands.value
    .filter((command) => command.id !== 'view.palette' && isEnabled(command))
    .toSorted((a, b) => groupOrder.indexOf(a.group) - groupOrder.indexOf(b.group))
    .map((command) => ({
      title: command.title,
      detail: command.group,
      shortcut: shortcutOf(command),
      run: command.run,
    }));

function fileChoices(): Choice[] {
  const listed = tree.value.entries.filter(({ kind }) => kind !== 'folder').map(({ path }) => path);
  return [...new Set([...visits.value, ...listed])].map((file) => ({
    title: baseName(file),
    detail: folderOf(file) === '.' ? '' : folderOf(file),
    file,
    run: () => openFile(file),
  }));
}

/** After `>` only commands match. Otherwise files do too. */
function matching(typed: string) {
  const choices = typed.startsWith('>') ? commandChoices() : [...fileChoices(), ...commandChoices()];
  const query = typed.replace(/^>/, '').trim();
  if (query === '') return choices.slice(0, limit).map((choice) => ({ choice, marked: [choice.title] }));
  const keys = ['title', ({ file, detail }: Choice) => file ?? detail];
  return fuzzysort.go(query, choices, { keys, limit, threshold: 0.25 }).map(({ obj: choice, 0: inTitle }) => ({
    choice,
    marked: inTitle?.score ? inTitle.highlight((text, index) => <mark key={index}>{text}</mark>) : [choice.title],
  }));
}

function Palette({ initial, close }: { initial: string; close: (choice?: Choice) => void }) {
  const typed = useSignal(initial);
  const active = useSignal(0);
  const list = useRef<HTMLDivElement>(null);
  const matches = matching(typed.value);
  useLayoutEffect(() => void list.current?.children[active.value]?.scrollIntoView({ block: 'nearest' }));

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (matches.length === 0 || event.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) active.value = (active.value + step + matches.length) % matches.length;
    else close(matching(typed.value)[active.value]?.choice);
  }

  return (
    <Modal title="Files and commands" kind="palette" cancel={() => close()}>
      <div class="wb-palette-field">
        <Search size={16} aria-hidden="true" />
        <input
          role="combobox"
          aria-label="Search files and commands"
          aria-expanded={matches.length > 0}
          aria-controls="wb-palette-list"
          aria-activedescendant={matches.length > 0 ? `wb-choice-${active.value}` : undefined}
          placeholder="Search files and commands, or type > for commands alone"
          spellcheck={false}
          autocomplete="off"
          value={typed.value}
          onKeyDown={onKeyDown}
          onFocus={({ currentTarget: input }) => input.setSelectionRange(input.value.length, input.value.length)}
          onInput={({ currentTarget }) => {
            typed.value = currentTarget.value;
            active.value = 0;
          }}
        />
      </div>
      <div ref={list} id="wb-palette-list" role="listbox" aria-label="Matches" hidden={matches.length === 0}>
        {matches.map(({ choice, marked }, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the field keeps the focus, and takes the keys
          <div
            key={index}
            id={`wb-choice-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active.value}
            onClick={() => close(choice)}
          >
            {choice.file !== undefined && <FileIcon path={choice.file} />}
            <span>{marked}</span> <small>{choice.detail}</small>
            {choice.shortcut && <kbd>{choice.shortcut}</kbd>}
          </div>
        ))}
      </div>
      {matches.length === 0 && <p role="status">Nothing matches.</p>}
    </Modal>
  );
}

export async function showPalette(initial: string): Promise<void> {
  const choice = await openDialog<Choice>((close) => <Palette initial={initial} close={close} />);
  await choice?.run();
}
