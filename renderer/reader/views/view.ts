import type { ComponentChildren } from 'preact';
import type { Place, Snapshot } from '../../../common/snapshot/index.ts';

export interface ViewProps {
  place: Place;
  /** It stands in a sentence. Only a value that `fitsInline` may be asked to. */
  inline?: boolean;
}

/** One way to show a value. To add one, write it in a file and list it in registry.ts. */
export interface View<Model = unknown> {
  matches(snapshot: Snapshot, place: Place): boolean;
  /** Whether it can stand in a sentence, given `fits` to ask the same of its parts. Without this it never can. */
  fitsInline?(snapshot: Snapshot, place: Place, fits: (part: Place) => boolean): boolean;
  /** Checks the value and gathers what `Draw` needs. A `ViewFault` that it throws is shown in the view's place. */
  read(snapshot: Snapshot, place: Place): Model;
  Draw(props: ViewProps & { model: Model }): ComponentChildren;
}

export const named =
  (name: string) =>
  (snapshot: Snapshot, place: Place): boolean =>
    snapshot.constructorName(place) === name;

/** Views are also rendered to a string, where there is no document and no effect ever runs. */
export const isStatic = typeof document === 'undefined';
