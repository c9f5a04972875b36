import { editor } from 'monaco-editor/editor';
import { registerCommands } from '../state/commands.ts';
import { session } from '../state/host.ts';
import { notify } from '../state/notices.ts';
import { activeBuffer } from '../state/tabs.ts';
import { lensCommand, runLens, runLensAtCursor } from './providers/lenses.ts';
import { trace, traceAtCursor } from './run/tracing.tsx';
import { traceCommand } from './run/values.ts';

/** The studio's name for a command, its title, Monaco's name, Monaco's keys, and its keys on macOS if they differ. */
type Entry = [id: string, title: string, action: string, keys?: string, macKeys?: string];

const groups: Record<string, Entry[]> = {
  Edit: [
    ['find', 'Find', 'actions.find', 'Mod+F'],
    ['replace', 'Replace', 'editor.action.startFindReplaceAction', 'Mod+H', 'Mod+Alt+F'],
    ['comment', 'Toggle comment', 'editor.action.commentLine', 'Mod+/'],
    ['rename', 'Rename a name everywhere', 'editor.action.rename', 'F2'],
    ['fix', 'Quick fix', 'editor.action.quickFix', 'Mod+.'],
  ],
  Code: [
    ['definition', 'Go to definition', 'editor.action.revealDefinition', 'F12'],
    ['references', 'Find references', 'editor.action.goToReferences', 'Shift+F12'],
    ['outline', 'Outline', 'editor.action.quickOutline', 'Mod+Shift+O'],
    ['line', 'Go to line', 'editor.action.gotoLine', 'Ctrl+G'],
    ['problem', 'Go to next problem', 'editor.action.marker.next', 'Alt+F8'],
    ['complete', 'Suggest', 'editor.action.triggerSuggest', 'Ctrl+Space'],
    ['hover', 'Show the values at the cursor', 'editor.action.showHover'],
    ['fold', 'Fold all', 'editor.foldAll'],
    ['unfold', 'Unfold all', 'editor.unfoldAll'],
    ['tab-focus', 'Toggle whether Tab moves the focus', 'editor.action.toggleTabFocusMode', 'Ctrl+M', 'Ctrl+Shift+M'],
  ],
};

/** Puts Monaco's own actions in the studio's palette and menus. */
export function registerEditorCommands(view: editor.IStandaloneCodeEditor): () => void {
  const enabled = () => activeBuffer.value !== undefined;
  const mac = session.peek()?.platform === 'mac';
  const wrap = () => (view.getRawOptions().wordWrap === 'off' ? 'on' : 'off');
  const code = (id: string, title: string, run: () => unknown) => ({
    id: `editor.${id}`,
    title,
    group: 'Code',
    enabled,
    run,
  });
  const lens =
    (refusal: string, ...titles: string[]) =>
    async () =>
      (await runLensAtCursor(view, ...titles)) || notify({ kind: 'info', text: refusal });
  const links = [
    editor.registerCommand(lensCommand, (_, title, line, offset) => runLens(view, title, line, offset)),
    editor.registerCommand(traceCommand, (_, request) => trace(view, request)),
    view.addAction({ id: 'trace', label: 'Trace This Value', contextMenuGroupId: 'navigation', run: traceAtCursor }),
  ];
  const unregister = registerCommands(
    { id: 'editor.focus', title: 'Focus the editor', group: 'View', enabled, run: () => view.focus() },
    code('trace', 'Trace the value at the cursor', () => traceAtCursor(view)),
    code(
      'input',
      'Mark or unmark as input',
      lens('The cursor is not in a top-level value that can be marked.', 'Mark as input', 'Unmark as input'),
    ),
    code(
      'doc',
      'Add or edit a @doc',
      lens('The cursor is not in a top-level definition that can take a @doc.', 'Add a @doc', 'Edit the @doc'),
    ),
    code('wrap', 'Toggle wrapping of long lines', () => view.updateOptions({ wordWrap: wrap() })),
    code('lenses', 'Toggle the actions above definitions', () =>
      view.updateOptions({ codeLens: view.getRawOptions().codeLens === false }),
    ),
    ...Object.entries(groups).flatMap(([group, entries]) =>
      entries.map(([id, title, action, keys, macKeys = keys]) => ({
        id: `editor.${id}`,
        title,
        group,
        keys: keys && macKeys ? [mac ? macKeys : keys] : undefined,
        boundByPane: true,
        enabled,
        run() {
          view.focus();
          view.trigger('palette', action, undefined);
        },
      })),
    ),
  );
  return () => {
    unregister();
    for (const link of links) link.dispose();
  };
}
