import { join } from 'node:path';
import * as v from 'valibot';
import { defaultLimits } from '../../../common/limits.ts';
import { type Settings, type SettingsChange, StudioFailure } from '../../../common/studio/index.ts';
import { StoredFile } from './stored-file.ts';

/** Only what the author has changed is stored, so that a later release can raise a default. */
const schema = v.looseObject({
  theme: v.optional(v.picklist(['system', 'light', 'dark'])),
  limits: v.optional(v.record(v.string(), v.pipe(v.number(), v.finite(), v.gtValue(0)))),
  panes: v.optional(v.record(v.string(), v.union([v.number(), v.boolean(), v.string()]))),
});

const completed = ({ theme = 'system', limits, panes = {} }: SettingsChange): Settings => ({
  theme,
  limits: { ...defaultLimits, ...limits },
  panes,
});

export class SettingsStore {
  private readonly file: StoredFile<SettingsChange>;

  constructor(state: string) {
    this.file = new StoredFile<SettingsChange>(join(state, 'settings.json'), schema, {});
  }

  async read(): Promise<{ settings: Settings; problem?: string }> {
    const { value, problem } = await this.file.read();
    return { settings: completed(value), problem };
  }

  async change(change: SettingsChange): Promise<Settings> {
    const [issue] = v.safeParse(schema, change).issues ?? [];
    if (issue) throw new StudioFailure('refused', `The setting ${v.getDotPath(issue)} cannot be ${issue.received}.`);
    const value = await this.file.update((stored) => ({
      ...stored,
      theme: change.theme ?? stored.theme,
      limits: { ...stored.limits, ...change.limits },
      panes: { ...stored.panes, ...change.panes },
    }));
    return completed(value);
  }
}
