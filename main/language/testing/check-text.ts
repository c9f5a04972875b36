import { formatDiagnostic } from '../../../common/format-diagnostic.ts';
import { library } from '../../runtime/index.ts';
import { compile } from '../index.ts';

/** Compiles `main.fld`, given as text, beside any other files. */
export function compileText(source, { files = {}, limits = {} } = {}) {
  const all = new Map(Object.entries({ ...files, 'main.fld': source }));
  return compile('main.fld', {
    library,
    limits,
    readSource: (file) => all.get(file),
    listFolder: () => [...all.keys()],
  });
}

export const printed = ({ diagnostics, sources }) => diagnostics.map((one) => formatDiagnostic(one, sources));

export function applyFix(text, { edits }) {
  return edits
    .toReversed()
    .toSorted((a, b) => b.span.start - a.span.start)
    .reduce((result, { span, text }) => result.slice(0, span.start) + text + result.slice(span.end), text);
}

/** A case is `=== NAME`, its document, and then `--- FILE` and the text of each other file. */
export function casesIn(text) {
  return text
    .split(/^=== /m)
    .slice(1)
    .map((block) => {
      const [[name, source], ...files] = block.split(/^--- /m).map((part) => part.split(/\n(.*)/s).slice(0, 2));
      return { name, source, files: Object.fromEntries(files) };
    });
}

/** What an author sees of a case: each fault, and the lines that each of its fixes writes. */
export function transcript({ name, source, files }) {
  const compiled = compileText(source, { files });
  const faults = printed(compiled).flatMap((message, index) => {
    const { fixes = [], span } = compiled.diagnostics[index];
    const text = compiled.sources.get(span.file);
    const changed = (fix) =>
      applyFix(text, fix)
        .split('\n')
        .filter((line) => line !== '' && !text.split('\n').includes(line));
    return [message, ...fixes.flatMap((fix) => [`fix: ${fix.title}`, ...changed(fix).map((line) => `  > ${line}`)])];
  });
  return [`=== ${name}`, ...faults, ''].join('\n');
}
