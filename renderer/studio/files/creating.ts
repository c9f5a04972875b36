import { batch } from '@preact/signals';
import { baseName, folderOf, joinPath } from '../../../common/file-path.ts';
import { askName } from '../dialogs/ask-name.tsx';
import { createBuffer } from '../state/buffers.ts';
import { host } from '../state/host.ts';
import { activate, addTab, replaceTab, tabAt, tabs } from '../state/tabs.ts';
import { focusEditor, openFile } from './opening.ts';
import { loadTree, tree } from './tree.ts';

const starter = `# Invented figures: replace them, or drop in a CSV.
@input
def rainfall: [
  { month: "April", mm: 48 },
  { month: "May", mm: 61 },
  { month: "June", mm: 35 },
]

def total: sum([row.mm for row in rainfall])

f"""
# A new document

It rained {total} mm in all. Click that number to see where it came from.
"""
`;

/** Without `text`, it holds a small example, which does not count as unsaved until it is edited. */
export function newDocument(text?: string): void {
  const taken = new Set(tree.peek().entries.map(({ path }) => path));
  let path = 'untitled.fld';
  for (let number = 2; taken.has(path) || tabAt(path); number++) path = `untitled-${number}.fld`;
  const example = text === undefined ? { text: starter, version: '', readOnly: false } : null;
  const buffer = createBuffer(path, example, { untitled: true });
  buffer.text.value = text ?? starter;
  batch(() => {
    addTab({ path, buffer });
    activate(path);
  });
  focusEditor();
}

export async function createIn(folder: string, kind: 'file' | 'folder'): Promise<void> {
  const pathFor = (name: string) => joinPath(folder, kind === 'file' && !name.includes('.') ? `${name}.fld` : name);
  const name = await askName({
    title: folder === '.' ? `New ${kind}` : `New ${kind} in ${baseName(folder)}`,
    action: 'Create',
    apply: (name) => host.request('files/create', { path: pathFor(name), kind }),
  });
  if (name === undefined) return;
  await Promise.all([loadTree(), kind === 'file' && openFile(pathFor(name))]);
}

function moveTabs(from: string, to: string): void {
  for (const { path: old, buffer } of tabs.peek()) {
    if (old !== from && !old.startsWith(`${from}/`)) continue;
    const path = to + old.slice(from.length);
    const moved = buffer && createBuffer(path, buffer.base.peek());
    if (moved) {
      moved.text.value = buffer.text.peek();
      moved.conflict.value = buffer.conflict.peek();
    }
    replaceTab(old, { path, buffer: moved });
  }
}

export async function rename(from: string): Promise<void> {
  await askName({
    title: `Rename ${baseName(from)}`,
    action: 'Rename',
    initial: baseName(from),
    async apply(name) {
      const to = joinPath(folderOf(from), name);
      if (to === from) return;
      if (tabAt(to)?.buffer?.unsaved.peek()) throw new Error(`${name} is open with unsaved changes.`);
      await host.request('files/rename', { from, to });
      batch(() => moveTabs(from, to));
      await loadTree();
    },
  });
}
