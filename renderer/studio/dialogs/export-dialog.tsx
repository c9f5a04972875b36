import { type Signal, useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { DocumentRequest, ExportOptions, ExportPlan } from '../../../common/studio/index.ts';
import { Banner } from '../controls/banner.tsx';
import { Button } from '../controls/button.tsx';
import { FileIcon } from '../controls/file-icon.tsx';
import { Message } from '../controls/message.tsx';
import { PathLabel } from '../controls/path-label.tsx';
import { counted, fileSize } from '../controls/wording.ts';
import { tree } from '../files/tree.ts';
import { host } from '../state/host.ts';
import { messageOf, notify } from '../state/notices.ts';
import { tabAt, unsavedTexts } from '../state/tabs.ts';
import { Modal, openDialog } from './dialogs.tsx';
import './export-dialog.css';

type Kept = Signal<ExportOptions['keep']>;

/** An open document's next export starts from the choices of its last. */
const lastExports = new WeakMap<object, ExportOptions & { to: { path: string; label: string } }>();

function DataFile({ data: { file, rows, columns }, keep }: { data: ExportPlan['data'][number]; keep: Kept }) {
  const isKept = (name: string) => keep.value.some((kept) => kept.file === file && kept.column === name);
  const embedded = columns.filter(({ name, used }) => used || isKept(name)).length;
  function toggle(column: string) {
    const others = keep.value.filter((kept) => kept.file !== file || kept.column !== column);
    keep.value = isKept(column) ? others : [...others, { file, column }];
  }
  return (
    <fieldset class="wb-export-file">
      <legend>
        <FileIcon path={file} /> {file}{' '}
        <small>
          {counted(rows, 'row')}, {embedded} of {counted(columns.length, 'column')}
        </small>
      </legend>
      <div class="wb-columns">
        {columns.map(({ name, used }) => (
          <label key={name} title={name}>
            <input type="checkbox" checked={used || isKept(name)} disabled={used} onChange={() => toggle(name)} />
            <span>{name || 'Cells under no key'}</span>{' '}
            <small>{used ? 'used' : isKept(name) ? 'kept' : 'left out'}</small>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

function Contents({ plan, keep, source }: { plan: ExportPlan; keep: Kept; source: Signal<boolean> }) {
  return (
    <>
      <p>
        <b>{plan.title}</b>
        <br />
        One HTML file that opens offline. Whoever has it can read every row of each ticked column.
      </p>
      <h3>Data</h3>
      {plan.data.length === 0 && <p>No data file is embedded. Values written in the program are.</p>}
      {plan.data.map((data) => (
        <DataFile key={data.file} data={data} keep={keep} />
      ))}
      {plan.images.length > 0 && (
        <>
          <h3>Images</h3>
          <p>{plan.images.join(', ')}</p>
        </>
      )}
      <h3>Source</h3>
      <label class="wb-check">
        <input
          type="checkbox"
          checked={source.value}
          onChange={({ currentTarget }) => {
            source.value = currentTarget.checked;
          }}
        />
        <span>
          Include the source for readers <small>{plan.sources.join(', ')}</small>
        </span>
      </label>
    </>
  );
}

function ExportDialog({ request, close }: { request: DocumentRequest; close: () => void }) {
  const plan = useSignal<ExportPlan | undefined>(undefined);
  const problem = useSignal('');
  const busy = useSignal(false);
  const buffer = tabAt(request.path)?.buffer ?? request;
  const last = lastExports.get(buffer);
  const source = useSignal(last?.source ?? true);
  const keep: Kept = useSignal(last?.keep ?? []);
  const to = useSignal(last?.to ?? { path: '', label: '' });

  async function attempt(work: () => Promise<void>) {
    busy.value = true;
    problem.value = '';
    await work().catch((error) => {
      problem.value = messageOf(error);
    });
    busy.value = false;
  }
  useEffect(() => {
    void attempt(async () => {
      plan.value = await host.request('export/plan', request);
      if (!to.value.path) to.value = { path: plan.value.suggested, label: plan.value.suggested };
    });
  }, [request]);
  const choose = () =>
    attempt(async () => {
      const place = await host.request('place/pick', { purpose: 'export', suggested: plan.value?.suggested });
      if (place) to.value = { path: place.path, label: place.inside ?? place.label };
    });
  const write = () =>
    attempt(async () => {
      const options = { source: source.value, keep: keep.value, to: to.value.path };
      const { label, bytes } = await host.request('export/write', { ...request, ...options });
      lastExports.set(buffer, { ...options, to: to.value });
      close();
      notify({ kind: 'done', text: `Exported ${label.split(/[\\/]/).at(-1)} (${fileSize(bytes)}).`, detail: label });
    });

  return (
    <Modal
      title="Export as a web page"
      kind="wide"
      cancel={close}
      submit={() => plan.value && !busy.value && write()}
      footer={
        <>
          <Button run={close}>Cancel</Button>
          <Button type="submit" tone="primary" aria-disabled={!plan.value || busy.value} data-first-focus>
            Export
          </Button>
        </>
      }
    >
      {!plan.value && !problem.value && <p role="status">Working out what the page will hold…</p>}
      {plan.value && (
        <>
          <Contents plan={plan.value} keep={keep} source={source} />
          <h3>Save to</h3>
          <div class="wb-destination">
            <FileIcon path={to.value.label} />
            <PathLabel path={to.value.label} />
            {(to.value === last?.to || tree.value.entries.some(({ path }) => path === to.value.label)) && (
              <small>replaces the present file</small>
            )}
            <Button run={choose}>Change…</Button>
          </div>
        </>
      )}
      {problem.value && (
        <Banner tone="error">
          <Message text={problem.value} />
        </Banner>
      )}
    </Modal>
  );
}

export const showExport = (path: string) =>
  openDialog((close) => <ExportDialog request={{ path, buffers: unsavedTexts() }} close={() => close()} />);
