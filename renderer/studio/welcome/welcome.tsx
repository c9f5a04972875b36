import { useSignal } from '@preact/signals';
import { FilePlus2, FileText, Folder, FolderOpen, type LucideIcon, Table2 } from 'lucide-preact';
import { useEffect } from 'preact/hooks';
import type { Place, Sample } from '../../../common/studio/index.ts';
import { Banner } from '../controls/banner.tsx';
import { CommandButton } from '../controls/button.tsx';
import { FileIcon } from '../controls/file-icon.tsx';
import { PathLabel } from '../controls/path-label.tsx';
import { counted } from '../controls/wording.ts';
import { openPlace, openSample } from '../files/opening.ts';
import { offeredDrafts } from '../files/recovery.ts';
import { runCommand } from '../state/commands.ts';
import { host, session } from '../state/host.ts';
import { notifyError, reportFailure } from '../state/notices.ts';
import { tabs } from '../state/tabs.ts';
import './welcome.css';

const starts: [command: string, icon: LucideIcon, title: string, text: string][] = [
  [
    'file.new-from-data',
    Table2,
    'New from a data file',
    'Pick a CSV, workbook or JSON file, and get a working first document.',
  ],
  ['file.new', FilePlus2, 'New document', 'Start from a few lines.'],
  ['file.open', FileText, 'Open a file', 'A document or a module.'],
  ['file.open-folder', FolderOpen, 'Open a folder', 'With all its data.'],
];

const shownRecent = 7;

function Recent({ places }: { places: Place[] }) {
  if (places.length === 0) return <p class="wb-note">Documents that you open will be listed here.</p>;
  return (
    <ul class="wb-recent">
      {places.slice(0, shownRecent).map((place) => (
        <li key={place.path}>
          <button type="button" title={place.label} onClick={() => reportFailure(() => openPlace(place))}>
            {place.kind === 'folder' ? <Folder size={15} aria-hidden="true" /> : <FileIcon path={place.name} />}
            <b>{place.name}</b>{' '}
            <small>
              <PathLabel path={place.label.slice(0, -place.name.length - 1)} />
            </small>
          </button>
        </li>
      ))}
    </ul>
  );
}

export function Welcome() {
  const samples = useSignal<Sample[]>([]);
  const recent = useSignal<Place[] | undefined>(undefined);
  useEffect(() => {
    Promise.all([host.request('samples/list'), host.request('recent/list')]).then((lists) => {
      [samples.value, recent.value] = lists;
    }, notifyError);
  }, []);
  const drafts = offeredDrafts.value.length;
  return (
    <section class="wb-welcome" data-pane="welcome" aria-label="Welcome" tabIndex={-1}>
      <div>
        <div class="wb-greeting">
          <img src="icon.svg" alt="" width={52} height={52} />
          <div>
            <h2>Headwater</h2>
            <p>Write documents whose every number can show where it came from.</p>
          </div>
          {tabs.value.length > 0 && <CommandButton id="help.welcome">Back to editing</CommandButton>}
        </div>
        {drafts > 0 && (
          <Banner tone="warning" actions={<CommandButton id="file.recover">Recover…</CommandButton>}>
            The unsaved text of {counted(drafts, 'file')} is waiting from an earlier visit.
          </Banner>
        )}
        <div class="wb-starts">
          {starts.map(([id, Icon, title, text]) => (
            <button key={id} type="button" onClick={() => reportFailure(() => runCommand(id))}>
              <Icon size={20} aria-hidden="true" />
              <b>{title}</b> <span>{text}</span>
            </button>
          ))}
        </div>
        <div class="wb-lists">
          <section aria-label="Samples">
            <h3>Samples</h3>
            <ul class="wb-samples">
              {samples.value.map(({ file, title, description }) => (
                <li key={file}>
                  <button type="button" onClick={() => reportFailure(() => openSample(file))}>
                    <b>{title}</b> <span>{description}</span>
                  </button>
                </li>
              ))}
            </ul>
          </section>
          <section aria-label="Recent">
            <h3>Recent</h3>
            {recent.value && <Recent places={recent.value} />}
          </section>
        </div>
        <p class="wb-note">Version {session.value?.version}. Your documents and data stay on this computer.</p>
      </div>
    </section>
  );
}
