import '../reader/theme.css';
import './controls/controls.css';
import './shell/shell.css';
import './panes/panes.css';
import './state/theme.ts';
import { render } from 'preact';
import { fileCommands } from './commands/file-commands.ts';
import { bindKeys } from './commands/keys.ts';
import { serveMenus } from './commands/menus.ts';
import { viewCommands } from './commands/view-commands.ts';
import { Banner } from './controls/banner.tsx';
import { showPickerWhenAsked } from './dialogs/picker.tsx';
import { offerDrafts } from './dialogs/recovery-dialog.tsx';
import { guardWindow } from './files/closing.ts';
import { keepDrafts } from './files/drafts.ts';
import { enter, focusEditor, openWhenAsked } from './files/opening.ts';
import { followOutsideChanges } from './files/outside-changes.ts';
import { loadDrafts } from './files/recovery.ts';
import { rememberTabs, reopenTabs } from './files/remembered-tabs.ts';
import { followDocument } from './running/following.ts';
import { moveProbesWithEdits } from './running/probe-spans.ts';
import { runOnChanges } from './running/runs.ts';
import { followAuthor } from './shell/following.ts';
import { Studio } from './shell/studio.tsx';
import { registerCommands } from './state/commands.ts';
import { host } from './state/host.ts';
import { messageOf, notifyError } from './state/notices.ts';
import { loadSettings } from './state/settings.ts';

async function start(root: HTMLElement): Promise<void> {
  followOutsideChanges();
  showPickerWhenAsked();
  openWhenAsked();
  const [opened] = await Promise.all([host.request('session/get'), loadSettings()]);
  const desktop = opened.shell === 'desktop';
  registerCommands(...fileCommands(desktop), ...viewCommands(desktop));
  followDocument();
  moveProbesWithEdits();
  runOnChanges();
  keepDrafts();
  guardWindow();
  followAuthor();
  await Promise.all([enter(opened).catch(notifyError), loadDrafts().catch(notifyError)]);
  await reopenTabs();
  rememberTabs();
  render(<Studio />, root);
  bindKeys();
  if (desktop) serveMenus();
  focusEditor();
  document.documentElement.toggleAttribute('data-ready', true);
  await offerDrafts();
}

const root = document.getElementById('studio') as HTMLElement;
start(root).catch((error) =>
  render(<Banner tone="error">The studio could not start. {messageOf(error)}</Banner>, root),
);
