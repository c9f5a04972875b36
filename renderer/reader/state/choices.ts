import { batch, computed, type ReadonlySignal, signal } from '@preact/signals';
import { defaultSettings, type Layout, type Lockable, type Settings, settingsOf } from '../../../common/layout.ts';

export type Choice = Exclude<keyof Settings, 'locks'>;

const choices = Object.keys(defaultSettings).filter((key) => key !== 'locks') as Choice[];

const lockOf = (choice: Choice) => (choice === 'order' ? 'arrangement' : choice) as Lockable;

const same = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

/** The author's defaults with the reader's overrides laid over them. They outlive any one snapshot. */
export class Choices {
  private readonly stored;
  private readonly overrides = signal<Partial<Settings>>({});
  readonly defaults = computed(() => settingsOf(this.stored.value));

  /** One signal for each setting, so that a click wakes nothing that depends only on the others. */
  readonly now = Object.fromEntries(choices.map((choice) => [choice, computed(() => this.resolve(choice))])) as {
    [Key in Choice]: ReadonlySignal<Settings[Key]>;
  };

  /** The settings that differ from the author's. */
  readonly changed = computed(() =>
    choices.filter((choice) => !same(this.now[choice].value, this.defaults.value[choice])),
  );

  /** Locks bind readers, and not the author who sets them. */
  constructor(
    layout: Layout,
    private readonly isAuthor: () => boolean,
  ) {
    this.stored = signal(layout);
  }

  get layout(): Layout {
    return this.stored.value;
  }

  locked(choice: Choice): boolean {
    return !this.isAuthor() && this.defaults.value.locks.includes(lockOf(choice));
  }

  private resolve(choice: Choice) {
    return (this.locked(choice) ? undefined : this.overrides.value[choice]) ?? this.defaults.value[choice];
  }

  set(change: Partial<Pick<Settings, Choice>>): void {
    this.overrides.value = { ...this.overrides.peek(), ...change };
  }

  /** Adds an id to the pins or the hidden, or takes it out. */
  include(choice: 'pins' | 'hidden', id: string, included: boolean): void {
    const others = this.now[choice].peek().filter((other) => other !== id);
    this.set({ [choice]: included ? [...others, id] : others });
  }

  reset(): void {
    this.overrides.value = {};
  }

  /** A default that the author has just changed takes over from its override. */
  setLayout(layout: Layout): void {
    if (same(layout, this.stored.peek())) return;
    const [before, after] = [this.defaults.peek(), settingsOf(layout)];
    const kept = Object.entries(this.overrides.peek()).filter(([key]) =>
      same(before[key as Choice], after[key as Choice]),
    );
    batch(() => {
      this.overrides.value = Object.fromEntries(kept);
      this.stored.value = layout;
    });
  }

  current(): Settings {
    return { ...this.defaults.value, ...Object.fromEntries(choices.map((choice) => [choice, this.now[choice].value])) };
  }
}
