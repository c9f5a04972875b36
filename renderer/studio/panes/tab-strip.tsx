import { X } from 'lucide-preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { baseName, folderOf } from '../../../common/file-path.ts';
import { indexAfterKey } from '../controls/arrow-keys.ts';
import { FileIcon } from '../controls/file-icon.tsx';
import { showMenu } from '../controls/menu.tsx';
import { closeTabs } from '../files/closing.ts';
import { rename } from '../files/creating.ts';
import { focusEditor } from '../files/opening.ts';
import { reportFailure } from '../state/notices.ts';
import { activate, activeTab, type Tab, tabs } from '../state/tabs.ts';

const close = (tab: Tab) => reportFailure(() => closeTabs([tab]));

function showTabMenu(event: MouseEvent, tab: Tab): void {
  event.preventDefault();
  const others = tabs.peek().filter((other) => other !== tab);
  const closing = [
    { title: 'Close', run: () => closeTabs([tab]) },
    { title: 'Close the others', disabled: others.length === 0, run: () => closeTabs(others) },
    { title: 'Close all', run: () => closeTabs(tabs.peek()) },
  ];
  const naming = [{ title: 'Rename…', disabled: tab.buffer?.untitled, run: () => rename(tab.path) }];
  void showMenu({ name: baseName(tab.path), at: event, groups: [closing, naming] });
}

export function TabStrip() {
  const element = useRef<HTMLDivElement>(null);
  const all = tabs.value;
  const active = activeTab.value;
  useLayoutEffect(() => {
    element.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  }, [active]);

  function onKeyDown(event: KeyboardEvent, index: number) {
    const next = indexAfterKey(event.key, index, all.length, 'row');
    if (event.key === 'Delete') void close(all[index]);
    if (event.key === 'Enter') focusEditor();
    if (next === undefined) return;
    event.preventDefault();
    activate(all[next].path);
    (element.current?.children[next] as HTMLElement | undefined)?.focus();
  }

  return (
    <div
      ref={element}
      class="wb-tabs"
      role="tablist"
      aria-label="Open files"
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      {all.map((tab, index) => {
        const name = baseName(tab.path);
        const unsaved = tab.buffer?.unsaved.value ?? false;
        const hasTwin = all.some((other) => other !== tab && baseName(other.path) === name);
        return (
          <div
            key={tab.path}
            role="tab"
            title={tab.path}
            tabIndex={tab === active ? 0 : -1}
            aria-label={`${hasTwin ? tab.path : name}${unsaved ? ', unsaved' : ''}`}
            aria-selected={tab === active}
            data-unsaved={unsaved}
            onKeyDown={(event) => onKeyDown(event, index)}
            onAuxClick={({ button }) => button === 1 && close(tab)}
            onContextMenu={(event) => showTabMenu(event, tab)}
            onClick={({ target }) => {
              if ((target as Element).closest('.wb-tab-close')) return close(tab);
              activate(tab.path);
              focusEditor();
            }}
          >
            <FileIcon path={tab.path} />
            <span>{name}</span>
            {hasTwin && folderOf(tab.path) !== '.' && <small>{baseName(folderOf(tab.path))}</small>}
            <span class="wb-tab-close" title="Close">
              <i class="wb-unsaved" />
              <X size={14} aria-hidden="true" />
            </span>
          </div>
        );
      })}
    </div>
  );
}
