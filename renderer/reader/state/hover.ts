import { batch, computed, signal } from '@preact/signals';
import type { Highlight, Place } from '../../../common/snapshot/index.ts';
import type { Region } from '../context.ts';

/** Long enough for the pointer to cross from a mark to the card that it brought up. */
const lingerMilliseconds = 450;

/** A pointer that sweeps over marks must rest this long before the panes follow, or redrawing them would hold it up. */
const sweepMilliseconds = 90;

const panes = ['input', 'intermediate'] as const;

export interface Preview {
  highlight: Highlight;
  from: Region;
}

/**
 * The transient selection. Its highlight changes at once. Each pane's preview, which adds cards and narrows tables,
 * follows a frame later, and stands still while the pointer or the focus is in that pane.
 */
export class Hover {
  private readonly places = signal<readonly Place[]>([]);
  readonly highlight = computed(() => this.highlightOf(this.places.value));
  readonly previews = { input: signal<Preview>(), intermediate: signal<Preview>() };
  private requested: readonly Place[] = [];
  private from: Region = 'output';
  private within?: Region;
  private changedAt = Number.NEGATIVE_INFINITY;
  private isSweeping = false;
  private cancel?: () => void;

  constructor(private readonly highlightOf: (places: readonly Place[]) => Highlight) {}

  set(places: readonly Place[], from: Region): void {
    if (places.length === this.requested.length && places.every((place, at) => place === this.requested[at])) return;
    this.requested = places;
    this.from = from;
    if (places.length > 0) {
      const now = performance.now();
      this.isSweeping = now - this.changedAt < 2 * sweepMilliseconds;
      this.changedAt = now;
    }
    this.places.value = places;
    this.schedule();
  }

  /** Tells where the pointer or the focus now is. */
  enter(region: Region | undefined): void {
    if (region === this.within) return;
    this.within = region;
    this.schedule();
  }

  /** Ends the hover although the pointer has not moved, so that a click shows its green without the blue. */
  dismiss(): void {
    this.cancel?.();
    batch(() => {
      this.places.value = [];
      for (const pane of panes) this.previews[pane].value = undefined;
    });
  }

  private schedule(): void {
    this.cancel?.();
    const hovering = this.places.peek().length > 0;
    const wait = hovering ? Number(this.isSweeping) * sweepMilliseconds : lingerMilliseconds;
    let timer: ReturnType<typeof setTimeout>;
    const frame = requestAnimationFrame(() => {
      timer = setTimeout(() => this.follow(hovering), wait);
    });
    this.cancel = () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }

  private follow(hovering: boolean): void {
    const preview = hovering ? { highlight: this.highlight.peek(), from: this.from } : undefined;
    const still = hovering ? this.from : this.within;
    batch(() => {
      for (const pane of panes) if (pane !== still) this.previews[pane].value = preview;
    });
  }
}
