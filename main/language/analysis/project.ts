import type { DataFormat, DataOptions, DataValue } from '../../../common/data.ts';
import type { Diagnostic } from '../../../common/diagnostic.ts';
import type { LibraryEntry } from '../../../common/library-entry.ts';
import type { Limits } from '../../../common/limits.ts';
import { Modules } from '../modules.ts';
import type { ResolvedModule } from '../resolution.ts';
import { Tree } from './tree.ts';

/** All that the analysis needs from outside. Paths are those of spans. */
export interface AnalysisEffects {
  readSource(file: string): string | undefined;
  /** The source and data files of the opened folder, at any depth. */
  listFiles(): string[];
  /** Undefined if the file is missing or cannot be read. */
  loadData(format: DataFormat, file: string, options: DataOptions): DataValue | undefined;
}

export interface ProjectOptions {
  effects: AnalysisEffects;
  library: readonly LibraryEntry[];
  limits: Limits;
  /** The document being run. Imports and data that are not beside their own file are looked for beside it. */
  document: string;
}

/** One file with all that it imports. */
export class Project {
  readonly tree: Tree;
  readonly diagnostics: Diagnostic[];
  readonly trees = new Map<string, Tree>();

  /** `texts` are read in place of the files. */
  constructor(
    readonly options: ProjectOptions,
    file: string,
    texts: ReadonlyMap<string, string> = new Map(),
  ) {
    const { effects, library, limits, document } = options;
    const readSource = (path: string) => texts.get(path) ?? effects.readSource(path);
    const modules = new Modules(document, { readSource, library, limits });
    const treeOf = (module: ResolvedModule) => new Tree(module, modules.sources.get(module.file) ?? '');
    this.tree = treeOf(modules.load(file, readSource(file) ?? ''));
    for (const [path, module] of modules.loaded) this.trees.set(path, path === file ? this.tree : treeOf(module));
    this.diagnostics = modules.diagnostics;
  }

  /** The same file with other text. */
  withText(text: string): Project {
    return new Project(this.options, this.tree.file, new Map([[this.tree.file, text]]));
  }

  /** The tree that holds a node of this project. */
  treeOf({ span }: { span: { file: string } }): Tree {
    return this.trees.get(span.file) ?? this.tree;
  }
}
