import type { DataFormat } from '../../../../common/data.ts';
import type { Span } from '../../../../common/diagnostic.ts';
import { folderOf, relativePath } from '../../../../common/file-path.ts';
import type { Completion } from '../../../../common/studio/editor.ts';
import { isWord } from '../lexical.ts';
import type { Project } from '../project.ts';

/** The modules that the file could import and has not. */
export function moduleCompletions({ tree, options }: Project, typed: Span): Completion[] {
  const sources = options.effects
    .listFiles()
    .filter((file) => file.endsWith('.fld') && file !== tree.file && file !== options.document);
  const own = [tree.file, options.document]
    .flatMap((beside) =>
      sources.map((file) => relativePath(folderOf(beside), file).slice(0, -'.fld'.length).split('/')),
    )
    .filter((steps) => steps.every((step) => isWord(step)))
    .map((steps) => steps.join('.'));
  const builtIn: string[] = options.library.map(({ module }) => module).filter((module) => module !== 'prelude');
  const imported = tree.module.imports
    .filter(({ syntax }) => syntax.path.span.start !== typed.start)
    .map(({ syntax }) => syntax.path.text);
  return [...new Set([...own, ...builtIn])]
    .filter((label) => !imported.includes(label))
    .map((label) => ({
      label,
      kind: 'module',
      detail: builtIn.includes(label) ? 'built in' : undefined,
      edit: { span: typed, text: label },
    }));
}

const extensions: Record<DataFormat, RegExp> = {
  csv: /\.(csv|tsv|tab)$/i,
  json: /(?<!\.layout)\.(geo)?json$/i,
  xlsx: /\.xls[xm]$/i,
};

/** The ways from the file to each data file of a format, those that stay in its folder first. */
export function dataPaths({ tree, options }: Project, format: DataFormat): string[] {
  return options.effects
    .listFiles()
    .filter((file) => extensions[format].test(file))
    .map((file) => relativePath(folderOf(tree.file), file))
    .sort((a, b) => Number(a.startsWith('../')) - Number(b.startsWith('../')));
}
