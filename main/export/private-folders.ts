import type { Span } from '../../common/diagnostic.ts';
import { baseName, isAbsolutePath } from '../../common/file-path.ts';
import type { PageDetails } from '../../common/page.ts';
import { Kind, type SnapshotData } from '../../common/snapshot/index.ts';

type Sources = NonNullable<PageDetails['sources']>;

const stand = '…';

const slashes = String.raw`[\\/]+`;

const literally = (text: string) =>
  text.replace(/[^\p{L}\p{N}]/gu, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);

/**
 * Matches any folder above one of these files, spelled out from the root with either kind of slash. A top folder
 * such as `/home` is as likely to be a web page's name, so it counts only in the whole path of one of the files.
 */
function folderPattern(files: readonly string[]): RegExp {
  const deep = new Set<string>();
  const top = new Set<string>();
  for (const file of files) {
    const steps = file.split(/[\\/]+/).map(literally);
    for (let count = 3; count < steps.length; count++) deep.add(steps.slice(0, count).join(slashes));
    if (steps.length === 3) top.add(`${steps[0]}${slashes}${steps[1]}(?=${slashes}${steps[2]})`);
  }
  const longestFirst = [...[...deep].sort((a, b) => b.length - a.length), ...top].join('|') || '(?!)';
  return new RegExp(String.raw`(?<![\p{L}\p{N}_.:~\\/…-])(?:${longestFirst})(?![\p{L}\p{N}_-]|\.\w)`, 'giu');
}

/**
 * Writes `…` for the author's folders wherever the source spells one out, as in `load_csv("/home/me/a.csv")`, and in
 * all that the snapshot copies from the source. Data is never altered. `files` are the absolute paths that were read.
 */
export function hidePrivateFolders(data: SnapshotData, sources: Sources, files: readonly string[]): Sources {
  const pattern = folderPattern(files);
  const hide = (text: string) => text.replace(pattern, stand);
  const found = new Map(sources.map(({ file, text }) => [file, [...text.matchAll(pattern)]]));
  const anyFound = [...found.values()].some((matches) => matches.length > 0);

  for (const named of [...data.inputs, ...data.sites.map((site) => site.data)]) {
    if (named?.file) named.file = publicName(named.file, anyFound);
  }
  if (!anyFound) return sources;

  const moved = ({ file }: Span, offset: number) =>
    (found.get(file) ?? []).reduce(
      (at, match) => at - Math.max(0, Math.min(offset - match.index, match[0].length) - stand.length),
      offset,
    );
  for (const site of data.sites) {
    const { span, text } = site;
    if (text) site.text = hide(text);
    if (span) site.span = { file: span.file, start: moved(span, span.start), end: moved(span, span.end) };
  }
  for (const { template } of data.constructors) if (template) template.texts = template.texts.map(hide);
  const fromData = stringsFromData(data);
  data.strings = data.strings.map((text, index) => (fromData.has(index) ? text : hide(text)));
  return sources.map(({ file, text }) => ({ file, text: hide(text) }));
}

function stringsFromData({ vertices: { kind, site, value }, sites }: SnapshotData): Set<number> {
  return new Set(value.filter((_, vertex) => kind[vertex] === Kind.String && sites[site[vertex]].style === 'data'));
}

/** `../../home/me/a.csv` gives away as much as the absolute path from which it was worked out. */
function publicName(file: string, sourceHasAbsolutePaths: boolean): string {
  const outside = isAbsolutePath(file) || (sourceHasAbsolutePaths && file.startsWith('../'));
  return outside ? `${stand}/${baseName(file)}` : file;
}
