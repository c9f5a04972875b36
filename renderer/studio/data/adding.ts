import { megabyte } from '../../../common/limits.ts';
import { decodeSource } from '../../../common/source-text.ts';
import type { DataLoad } from '../../../common/studio/index.ts';
import { newDocument } from '../files/creating.ts';
import { openPlace } from '../files/opening.ts';
import { loadTree } from '../files/tree.ts';
import type { TextBuffer } from '../state/buffers.ts';
import { host } from '../state/host.ts';
import { notifyError } from '../state/notices.ts';
import { reveal } from '../state/reveal.ts';
import { documentPath } from '../state/run.ts';
import { settings } from '../state/settings.ts';
import { activeBuffer, isDataPath, isSourcePath, tabAt } from '../state/tabs.ts';
import { definedNames, withLoadLine } from './load-line.ts';

/** The program that a load line goes into: the one being edited, or else the document. */
export function loadTarget(): TextBuffer | undefined {
  const active = activeBuffer.value;
  return active && isSourcePath(active.path) ? active : tabAt(documentPath.value)?.buffer;
}

async function insertLine(target: TextBuffer, { line }: DataLoad): Promise<void> {
  const { text, end } = withLoadLine(target.text.peek(), line);
  target.text.value = text;
  // An empty span, so that the next keystroke does not replace the line.
  await reveal({ file: target.path, start: end, end });
}

export async function loadInto(target: TextBuffer, path: string): Promise<void> {
  const taken = definedNames(target.text.peek());
  await insertLine(target, await host.request('data/line', { path, document: target.path, taken }));
}

export async function startFromData(path: string): Promise<void> {
  await openPlace(await host.request('data/start', { path }));
  await loadTree();
}

export async function pickDataAndStart(): Promise<void> {
  const place = await host.request('place/pick', { purpose: 'open-data' });
  if (place) await startFromData(place.path);
}

async function addFile(file: File): Promise<void> {
  const kind = isSourcePath(file.name) ? 'source' : isDataPath(file.name) ? 'data' : undefined;
  if (!kind) throw new Error(`${file.name} cannot be added. Drop a CSV, TSV, Excel (.xlsx), JSON or .fld file.`);
  const limit = settings.peek().limits[kind];
  if (file.size > limit * megabyte) {
    throw new Error(`${file.name} is larger than the ${kind} limit of ${limit} MB. You can raise it in the settings.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (kind === 'source') return newDocument(decodeSource(bytes).text);
  const target = loadTarget();
  const taken = target && definedNames(target.text.peek());
  const load = await host.request('data/import', { name: file.name, bytes, document: target?.path, taken });
  await (target ? insertLine(target, load) : startFromData(load.path));
  await loadTree();
}

export async function addDropped(files: readonly File[]): Promise<void> {
  for (const file of files) await addFile(file).catch(notifyError);
}
