import type { Diagnostic, Span } from '../../../common/diagnostic.ts';
import type { ParagraphTemplate } from '../../../common/snapshot/format.ts';
import type { Vertex } from '../graph/vertex.ts';
import type { Patch } from './dictionaries.ts';
import type { Spine } from './spines.ts';
import type { Trie } from './trie.ts';

/** Gives each distinct item a small number. */
export class Interner<Item> {
  readonly items: Item[] = [];
  private readonly ids = new Map<string, number>();

  find(key: string): number | undefined {
    return this.ids.get(key);
  }

  intern(key: string, make: () => Item): number {
    let id = this.ids.get(key);
    if (id === undefined) {
      id = this.items.push(make()) - 1;
      this.ids.set(key, id);
    }
    return id;
  }
}

export interface Shape {
  keys: readonly string[];
  slots: Map<string, number>;
}

export interface FunctionInfo {
  /** Absent for a lambda. */
  name?: string;
  arity: number;
  /** Known for library functions. */
  parameters?: readonly string[];
}

export interface LoadedFile {
  file: string;
  value: Vertex;
  /** Its vertices run from `first` up to, but not including, `end`. */
  first: Vertex;
  end: Vertex;
  rows: number;
  /** The call that loaded it. */
  span: Span;
}

/** What values refer to by number, because it does not fit in integers. */
export class Tables {
  readonly shapes = new Interner<Shape>();
  readonly tags = new Interner<{ name: string; arity: number }>();
  /** Numbers the keys that `insert` has added. */
  readonly insertedKeys = new Interner<string>();
  readonly templates: ParagraphTemplate[] = [];
  readonly functions: FunctionInfo[] = [];
  readonly dictionaryPatches: Patch[] = [];
  readonly matrixPatches: Trie<Vertex>[] = [];
  /** Remembered walks along long lists, by first cell. */
  readonly spines = new Map<Vertex, Spine>();
  /** The data files loaded so far, by format, path and options. */
  readonly loaded = new Map<string, LoadedFile>();
  readonly warnings: Diagnostic[] = [];

  /** The document's path, which data paths fall back on. */
  document = '';

  shape(keys: readonly string[]): number {
    return this.shapes.intern(JSON.stringify(keys), () => ({
      keys,
      slots: new Map(keys.map((key, slot) => [key, slot])),
    }));
  }

  tag(name: string, arity: number): number {
    return this.tags.intern(name + arity, () => ({ name, arity }));
  }
}
