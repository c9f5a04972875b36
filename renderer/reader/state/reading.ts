import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import {
  type Highlight,
  highlight,
  type Place,
  pathOf,
  placeAt,
  type Snapshot,
} from '../../../common/snapshot/index.ts';
import type { SelectMode } from '../context.ts';
import { Hover } from './hover.ts';
import type { Session, Side } from './session.ts';
import { describeSelection, type InputUse, inputUses } from './summary.ts';

export interface Selection {
  places: ReadonlySignal<readonly Place[]>;
  highlight: ReadonlySignal<Highlight>;
  /** The input cells behind it, whatever the link mode. */
  uses: ReadonlySignal<InputUse[]>;
}

function changed(before: readonly Place[], places: readonly Place[], mode: SelectMode): readonly Place[] {
  if (mode === 'replace') return places;
  const after = new Set(before);
  const remove = mode === 'toggle' && places.every((place) => after.has(place));
  for (const place of places) remove ? after.delete(place) : after.add(place);
  return [...after];
}

/** The selections on one snapshot. Their paths are kept in the session, so they carry over to the next. */
export class Reading {
  readonly selection = this.follow('selection');
  readonly compared = this.follow('compared');
  readonly comparing = computed(() => this.session.choices.now.arrangement.value === 'comparison');
  /** Both sides of a comparison together. */
  readonly persistent = computed(() =>
    this.comparing.value && this.compared.places.value.length > 0
      ? this.highlightOf([...this.selection.places.value, ...this.compared.places.value])
      : this.selection.highlight.value,
  );
  readonly hover = new Hover((places) => this.highlightOf(places));
  readonly revealed = signal<Place | undefined>();

  constructor(
    readonly session: Session,
    readonly snapshot: Snapshot,
  ) {}

  private highlightOf(places: readonly Place[]): Highlight {
    const { link, consulted } = this.session.choices.now;
    return highlight(this.snapshot, places, { mode: link.value, consulted: consulted.value });
  }

  private follow(side: Side): Selection {
    const places = computed(() => {
      const paths = this.session.choices.now[side].value;
      return [...new Set(paths.flatMap((path) => placeAt(this.snapshot, path) ?? []))];
    });
    const lit = computed(() => this.highlightOf(places.value));
    const uses = computed(() => {
      const { link, consulted } = this.session.choices.now;
      const options = { mode: 'upstream', consulted: consulted.value } as const;
      const onlyUpstream = link.value === 'both' && places.value.every((place) => place >= this.snapshot.output);
      return inputUses(this.snapshot, onlyUpstream ? lit.value : highlight(this.snapshot, places.value, options));
    });
    return { places, highlight: lit, uses };
  }

  paths(side: Side = 'selection'): string[] {
    return this[side].places.value.map((place) => pathOf(this.snapshot, place));
  }

  select(places: readonly Place[], mode: SelectMode, within?: Side): void {
    const { session } = this;
    const side = within ?? (this.comparing.peek() ? session.side.peek() : 'selection');
    const after = changed(this[side].places.peek(), places, mode);
    this.act(() => {
      session.choices.set({ [side]: after.map((place) => pathOf(this.snapshot, place)) });
      // The natural second click of a comparison chooses the other side.
      const awaitsSecond = this.comparing.peek() && after.length > 0 && this.compared.places.peek().length === 0;
      if (awaitsSecond) session.side.value = 'compared';
    }, side);
  }

  clear(): void {
    this.act(() => {
      this.session.choices.set({ selection: [], compared: [] });
      this.session.side.value = 'selection';
    });
  }

  /** Asks for a place to be scrolled into sight, even if it was the last one asked for. */
  reveal(place: Place | undefined): void {
    this.revealed.value = undefined;
    this.revealed.value = place;
  }

  /** Goes back to the document as its author left it. */
  reset(): void {
    const { choices, side, steps, searches, announcement } = this.session;
    this.act(() => {
      choices.reset();
      side.value = 'selection';
      steps.value = 0;
      searches.value = new Map();
    });
    announcement.value = 'The page is back as its author set it.';
  }

  /** A change of selection that the reader made, which is announced and reported. */
  private act(change: () => void, side: Side = 'selection'): void {
    batch(() => {
      this.hover.dismiss();
      this.revealed.value = undefined;
      change();
    });
    this.session.announcement.value = describeSelection(this.snapshot, this[side]);
    this.session.options.onSelectionChange?.(this.paths());
  }
}
