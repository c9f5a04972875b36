import { useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { ColumnType, DataCell, DataPreview } from '../../../common/data.ts';
import { baseName } from '../../../common/file-path.ts';
import { Banner } from '../controls/banner.tsx';
import { Button } from '../controls/button.tsx';
import { Message } from '../controls/message.tsx';
import { counted } from '../controls/wording.ts';
import { focusEditor } from '../files/opening.ts';
import { host } from '../state/host.ts';
import { messageOf } from '../state/notices.ts';
import { openBuffer } from '../state/tabs.ts';
import { loadInto, loadTarget, startFromData } from './adding.ts';
import './data.css';

const typeNames: Record<ColumnType, string> = {
  int: 'Int',
  float: 'Float',
  text: 'Text',
  boolean: 'Boolean',
  date: 'Date',
  empty: 'Empty',
  mixed: 'Mixed',
};

const cellText = (cell: DataCell): string =>
  cell === null ? 'None' : typeof cell === 'boolean' ? (cell ? 'True' : 'False') : String(cell);

function usePreview(path: string) {
  const state = useSignal<{ preview?: DataPreview; problem?: string }>({});
  useEffect(() => {
    let latest = 0;
    async function load() {
      const request = ++latest;
      const loaded = await host.request('data/preview', { path }).then(
        (preview) => ({ preview }),
        (error) => ({ problem: messageOf(error) }),
      );
      if (request === latest) state.value = loaded;
    }
    void load();
    return host.on('files-changed', ({ changes }) => changes.some((change) => change.path === path) && load());
  }, [path]);
  return state.value;
}

function PreviewTable({ name, preview: { columns, rows } }: { name: string; preview: DataPreview }) {
  const numeric = columns.map(({ type }) => type === 'int' || type === 'float');
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="wb-data-scroll" tabIndex={0} aria-label={`Rows of ${name}`}>
      <table>
        <thead>
          <tr>
            {columns.map(({ name, type, missing }, column) => (
              <th key={column} scope="col" data-numeric={numeric[column]}>
                <span title={name}>{name}</span>
                <small>
                  <b data-type={type}>{typeNames[type]}</b>
                  {missing > 0 && ` ${missing.toLocaleString('en')} missing`}
                </small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column} data-numeric={numeric[column]} data-none={cell === null} title={cellText(cell)}>
                  {cellText(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function DataTab({ path }: { path: string }) {
  const { preview, problem } = usePreview(path);
  const target = loadTarget();
  const size = preview && `${counted(preview.rowCount, 'row')}, ${counted(preview.columns.length, 'column')}`;
  return (
    <div class="wb-data">
      <div class="wb-data-bar">
        <p>
          {size ?? (problem ? 'Not read' : 'Reading…')}
          {preview && preview.rows.length < preview.rowCount && <small> · first {preview.rows.length} shown</small>}
        </p>
        <div>
          {target && (
            <Button run={() => loadInto(target, path)} title={`Add the line that loads it to ${baseName(target.path)}`}>
              Load in document
            </Button>
          )}
          <Button run={() => startFromData(path)} title="Write a first document from this file">
            New document
          </Button>
          {!/\.xlsx$/i.test(path) && <Button run={() => openBuffer(path).then(focusEditor)}>Edit as text</Button>}
        </div>
      </div>
      {problem && (
        <Banner tone="error">
          <Message text={problem} />
        </Banner>
      )}
      {preview?.notes.map((note) => (
        <Banner key={note} tone="info">
          <Message text={note} />
        </Banner>
      ))}
      {preview && <PreviewTable name={baseName(path)} preview={preview} />}
    </div>
  );
}
