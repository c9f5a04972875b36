import { Split } from '../controls/split.tsx';
import { DropZone } from '../data/drop-zone.tsx';
import { Dialogs } from '../dialogs/dialogs.tsx';
import { DocumentPane } from '../document/document-pane.tsx';
import { Preview } from '../document/preview.tsx';
import { GraphPane } from '../graph/index.ts';
import { FilesPane } from '../panes/files-pane.tsx';
import { ProblemsPane } from '../panes/problems-pane.tsx';
import { SourcePane } from '../panes/source-pane.tsx';
import { connected } from '../state/host.ts';
import { isShown, mode, narrow, type Pane } from '../state/panes.ts';
import { tabs } from '../state/tabs.ts';
import { Welcome } from '../welcome/welcome.tsx';
import { HostLost } from './host-lost.tsx';
import { Notices } from './notices.tsx';
import { StatusBar } from './status-bar.tsx';
import { TopBar } from './top-bar.tsx';

function Panes() {
  const both = (first: Pane, second: Pane): [boolean, boolean] => [isShown(first), isShown(second)];
  const left = both('editor', 'problems');
  const right = both('document', 'graph');
  return (
    <Split
      name="editorWidth"
      label="Width of the editor"
      along="row"
      initial={40}
      range={[20, 80]}
      shown={[left.includes(true), right.includes(true)]}
    >
      <Split name="editorHeight" label="Height of the editor" along="column" initial={72} range={[20, 88]} shown={left}>
        <SourcePane />
        {left[1] && <ProblemsPane />}
      </Split>
      <Split
        name="documentHeight"
        label="Height of the document"
        along="column"
        initial={50}
        range={[15, 85]}
        shown={right}
      >
        <DocumentPane />
        {right[1] && <GraphPane />}
      </Split>
    </Split>
  );
}

export function Studio() {
  const shown = tabs.value.length === 0 ? 'welcome' : mode.value;
  const files = isShown('files') && shown !== 'preview';
  const filesAlone = files && narrow.value;
  return (
    <>
      <TopBar />
      <main class="wb-main">
        {!connected.value && <HostLost />}
        <Split
          name="filesWidth"
          label="Width of the files"
          along="row"
          initial={15}
          range={[10, 40]}
          shown={[files, !filesAlone]}
        >
          {files && <FilesPane />}
          <div class="wb-fill">
            {/* First, so that its ids are found before those of the document beneath it. */}
            {shown === 'preview' && <Preview />}
            {shown === 'welcome' && <Welcome />}
            <div class="wb-fill wb-beneath" inert={shown !== 'editing'}>
              <Panes />
            </div>
          </div>
        </Split>
      </main>
      {tabs.value.length > 0 && <StatusBar />}
      <Notices />
      <Dialogs />
      <DropZone />
    </>
  );
}
