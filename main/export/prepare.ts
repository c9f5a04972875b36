import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { type Layout, layoutFileOf } from '../../common/layout.ts';
import type { PageDetails } from '../../common/page.ts';
import { Snapshot, type SnapshotData } from '../../common/snapshot/index.ts';
import { type Run, takeSnapshot } from '../runtime/index.ts';
import { hidePrivateFolders } from './private-folders.ts';
import { typesetSnapshot } from './prose/index.ts';
import { firstHeading } from './words.ts';

/** A run without errors. `file`, `files` and the keys of `sources` are relative to `root`. */
export interface ExportedDocument {
  root: string;
  file: string;
  run: Run;
  sources: ReadonlyMap<string, string>;
  /** Every file that the run read. */
  files: readonly string[];
  layout?: Layout;
}

export interface ExportChoices {
  source: boolean;
  /** Whether to embed a column that nothing used. `file` is relative to the document's folder. */
  keep(file: string, column: string): boolean;
}

export interface EmbeddedData {
  file: string;
  rows: number;
  columns: { name: string; used: boolean; embedded: boolean }[];
}

/** All that would leave the author's machine. Listed names are relative to the document's folder. */
export interface PreparedExport {
  title: string;
  data: EmbeddedData[];
  /** The source files, whether or not they are embedded. */
  sources: string[];
  images: string[];
  snapshot: SnapshotData;
  details: PageDetails;
  /** The absolute path of each file that the page was made from. */
  ownFiles: string[];
}

function readImage(path: string): Uint8Array | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

function stripSource(data: SnapshotData): void {
  data.sites = data.sites.map(({ span: _span, text: _text, ...rest }) => rest);
}

/** Decides what a page will hold. It throws what `takeSnapshot` throws. */
export function prepareExport(document: ExportedDocument, choices: ExportChoices): PreparedExport {
  const main = resolve(document.root, document.file);
  const folder = dirname(main);
  const nameOf = (path: string) => relative(folder, resolve(document.root, path)).replaceAll(sep, '/');

  const taken = takeSnapshot(document.run, { keepColumns: choices.keep });
  // The run may share these tables with its other snapshots, and they are about to be edited.
  const { sites, constructors, inputs } = taken.data;
  const snapshot = { ...taken.data, ...structuredClone({ sites, constructors, inputs }) };

  const images = new Map<string, boolean>();
  typesetSnapshot(snapshot, (sourceFile, path) => {
    const image = resolve(folder, dirname(sourceFile), path);
    const bytes = readImage(image);
    images.set(image, bytes !== undefined);
    return bytes;
  });

  const read = [...document.files.map((file) => resolve(document.root, file)), ...images.keys()];
  const ownFiles = [...new Set([main, layoutFileOf(main), ...read])];
  const written = [...document.sources]
    .filter(([file]) => document.files.includes(file) || nameOf(file) === nameOf(main))
    .map(([file, text]) => ({ file: nameOf(file), text }))
    .sort((a, b) => Number(b.file === nameOf(main)) - Number(a.file === nameOf(main)));
  const sources = hidePrivateFolders(snapshot, written, ownFiles);
  if (!choices.source) stripSource(snapshot);

  return {
    title: firstHeading(new Snapshot(snapshot)) ?? basename(main).replace(/\.fld$/i, ''),
    data: taken.files,
    sources: sources.map(({ file }) => file),
    images: [...images].flatMap(([image, found]) => (found ? [nameOf(image)] : [])),
    snapshot,
    details: { layout: document.layout, sources: choices.source ? sources : undefined },
    ownFiles,
  };
}
