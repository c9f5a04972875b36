import { signal } from '@preact/signals';
import { emptyLayout } from '../../../common/layout.ts';
import type { ReaderOptions } from '../options.ts';
import { Choices } from './choices.ts';

/** A comparison has two selections. The other arrangements have only the first. */
export type Side = 'selection' | 'compared';
export const sides = ['selection', 'compared'] as const;
export const sideNames = { selection: 'A', compared: 'B' } as const;

/** All that stays the same from one snapshot to the next. */
export class Session {
  readonly author = signal<ReaderOptions['author']>();
  readonly sources = signal<ReaderOptions['sources']>();
  readonly choices: Choices;
  /** The side of a comparison that a click on the output goes to. */
  readonly side = signal<Side>('selection');
  /** How many steps of the notebook are open. */
  readonly steps = signal(0);
  readonly dark = signal(false);
  readonly announcement = signal('');
  /** Intermediates that the studio pinned in passing. They are no part of the document, so no layout names them. */
  readonly passing = new Set<string>();
  /** Searches by table key. They are kept apart while tables are locked, because a lock does not cover them. */
  readonly searches = signal(new Map<string, string>());
  private readonly pending = new Set<Promise<unknown>>();

  constructor(readonly options: Omit<ReaderOptions, 'snapshot'>) {
    this.author.value = options.author;
    this.sources.value = options.sources;
    this.choices = new Choices(options.layout ?? emptyLayout, () => this.author.value !== undefined);
  }

  waitFor(work: Promise<unknown>): void {
    const done = () => this.pending.delete(settled);
    const settled: Promise<unknown> = work.then(done, done);
    this.pending.add(settled);
  }

  async settled(): Promise<void> {
    while (this.pending.size > 0) await Promise.all(this.pending);
  }
}
