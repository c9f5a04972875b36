import { useSignal, useSignalEffect } from '@preact/signals';
import { ChevronRight, FilePlus2, FolderPlus } from 'lucide-preact';
import { useRef } from 'preact/hooks';
import { baseName, folderOf } from '../../../common/file-path.ts';
import type { TreeEntry } from '../../../common/studio/index.ts';
import { indexAfterKey } from '../controls/arrow-keys.ts';
import { Button } from '../controls/button.tsx';
import { FileIcon } from '../controls/file-icon.tsx';
import { type MenuItem, showMenu } from '../controls/menu.tsx';
import { loadInto, loadTarget, startFromData } from '../data/adding.ts';
import { createIn, rename } from '../files/creating.ts';
import { openFile } from '../files/opening.ts';
import { tree } from '../files/tree.ts';
import { session } from '../state/host.ts';
import { reportFailure } from '../state/notices.ts';
import { activeTab, tabAt } from '../state/tabs.ts';
import { Pane } from './pane.tsx';

const foldersAbove = (path: string): string[] => [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));

function menuFor({ path, kind }: TreeEntry): MenuItem[][] {
  const folder = kind === 'folder' ? path : folderOf(path);
  const target = loadTarget();
  const forData = [
    { title: 'Load in the document', disabled: !target, run: () => target && loadInto(target, path) },
    { title: 'New document from this file', run: () => startFromData(path) },
  ];
  return [
    ...(kind === 'data' ? [forData] : []),
    [
      { title: 'New file…', run: () => createIn(folder, 'file') },
      { title: 'New folder…', run: () => createIn(folder, 'folder') },
    ],
    [{ title: 'Rename…', shortcut: 'F2', run: () => rename(path) }],
  ];
}

function FileTree() {
  const element = useRef<HTMLDivElement>(null);
  const expanded = useSignal<ReadonlySet<string>>(new Set());
  const focused = useSignal<string | undefined>(undefined);
  useSignalEffect(() => {
    expanded.value = new Set([...expanded.peek(), ...foldersAbove(activeTab.value?.path ?? '')]);
  });
  const rows = tree.value.entries.filter(({ path }) => foldersAbove(path).every((above) => expanded.value.has(above)));
  const indexOf = (path: string | undefined) => rows.findIndex((row) => row.path === path);
  const stop = Math.max(0, indexOf(focused.value ?? activeTab.value?.path));

  function choose({ path, kind }: TreeEntry) {
    if (kind !== 'folder') return void openFile(path);
    const next = new Set(expanded.value);
    if (!next.delete(path)) next.add(path);
    expanded.value = next;
  }

  function onKeyDown(event: KeyboardEvent, entry: TreeEntry, index: number) {
    const { key } = event;
    const isOpen = expanded.value.has(entry.path);
    const toggles = entry.kind === 'folder' && key === (isOpen ? 'ArrowLeft' : 'ArrowRight');
    const sideways = { ArrowLeft: indexOf(folderOf(entry.path)), ArrowRight: isOpen ? index + 1 : index }[key];
    const next = sideways ?? indexAfterKey(key, index, rows.length, 'column');
    if (toggles || key === 'Enter' || key === ' ') choose(entry);
    else if (key === 'F2') void reportFailure(() => rename(entry.path));
    else if (next !== undefined) (element.current?.children[next] as HTMLElement | undefined)?.focus();
    else return;
    event.preventDefault();
  }

  if (rows.length === 0) return <p class="wb-note">This folder is empty.</p>;
  return (
    <div ref={element} class="wb-tree" role="tree" aria-label="Files">
      {rows.map((entry, index) => {
        const { path, kind } = entry;
        const level = foldersAbove(path).length;
        return (
          <div
            key={path}
            role="treeitem"
            title={path}
            data-kind={kind}
            tabIndex={index === stop ? 0 : -1}
            style={{ '--level': level }}
            aria-level={level + 1}
            aria-selected={path === activeTab.value?.path}
            aria-expanded={kind === 'folder' ? expanded.value.has(path) : undefined}
            onClick={() => choose(entry)}
            onKeyDown={(event) => onKeyDown(event, entry, index)}
            onFocus={() => {
              focused.value = path;
            }}
            onContextMenu={(event) => {
              event.preventDefault();
              void showMenu({ name: baseName(path), at: event, groups: menuFor(entry) });
            }}
          >
            {kind === 'folder' ? <ChevronRight size={15} aria-hidden="true" /> : <FileIcon path={path} />}
            <span>{baseName(path)}</span>
            {tabAt(path)?.buffer?.unsaved.value && <i class="wb-unsaved" title="Unsaved" />}
          </div>
        );
      })}
    </div>
  );
}

export function FilesPane() {
  const folder = session.value?.folder;
  const bar = (
    <>
      <h2 title={folder?.path}>Files</h2>
      <Button icon={FilePlus2} label="New file" run={() => createIn('.', 'file')} />
      <Button icon={FolderPlus} label="New folder" run={() => createIn('.', 'folder')} />
    </>
  );
  return (
    <Pane name="files" label="Files" bar={bar}>
      <FileTree key={folder?.path} />
      {tree.value.truncated && <p class="wb-note">This folder has more files than are listed.</p>}
    </Pane>
  );
}
