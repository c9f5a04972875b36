import { useSignal } from '@preact/signals';
import { Monitor, Moon, Sun } from 'lucide-preact';
import { defaultLimits, type Limits } from '../../../common/limits.ts';
import { Button } from '../controls/button.tsx';
import { runAgain } from '../running/runs.ts';
import { changeSettings, settings } from '../state/settings.ts';
import { Modal, openDialog } from './dialogs.tsx';
import './settings-dialog.css';

export const themes = [
  { theme: 'system', name: 'System', Icon: Monitor },
  { theme: 'light', name: 'Light', Icon: Sun },
  { theme: 'dark', name: 'Dark', Icon: Moon },
] as const;

const limitFields: { limit: keyof Limits; name: string; unit: string }[] = [
  { limit: 'time', name: 'Time for one run', unit: 'seconds' },
  { limit: 'memory', name: 'Memory for one run', unit: 'MB' },
  { limit: 'data', name: 'Size of a data file', unit: 'MB' },
  { limit: 'source', name: 'Size of a source file', unit: 'MB' },
  { limit: 'depth', name: 'Depth of calls', unit: 'calls' },
  { limit: 'nesting', name: 'Nesting of brackets', unit: 'levels' },
];

async function setLimits(limits: Partial<Limits>): Promise<void> {
  await changeSettings({ limits });
  runAgain();
}

function LimitField({ limit, name, unit }: (typeof limitFields)[number]) {
  const refused = useSignal<string | undefined>(undefined);
  function commit(text: string) {
    const value = Number(text.replace(/[_\s]|,(?=\d{3})/g, ''));
    const whole = limit === 'depth' || limit === 'nesting';
    const valid = value > 0 && value <= Number.MAX_SAFE_INTEGER && (!whole || Number.isInteger(value));
    refused.value = valid ? undefined : text;
    if (valid) void setLimits({ [limit]: value });
  }
  return (
    <label class="wb-limit">
      <span>{name}</span>
      <input
        class="wb-input"
        inputMode="decimal"
        value={refused.value ?? settings.value.limits[limit].toLocaleString('en')}
        aria-invalid={refused.value !== undefined}
        onChange={({ currentTarget }) => commit(currentTarget.value)}
      />
      <small>{unit}</small>
      {refused.value !== undefined && (
        <em role="alert">Give a number above zero, such as {defaultLimits[limit].toLocaleString('en')}.</em>
      )}
    </label>
  );
}

function SettingsDialog({ close }: { close: () => void }) {
  const resets = useSignal(0);
  const reset = () => {
    resets.value++;
    return setLimits(defaultLimits);
  };
  return (
    <Modal
      title="Settings"
      cancel={close}
      footer={
        <>
          <Button tone="quiet" run={reset}>
            Reset limits
          </Button>
          <Button tone="primary" run={close}>
            Done
          </Button>
        </>
      }
    >
      <fieldset>
        <legend>Theme</legend>
        <div class="wb-choices">
          {themes.map(({ theme, name, Icon }) => (
            <label key={theme}>
              <input
                type="radio"
                name="theme"
                checked={settings.value.theme === theme}
                data-first-focus={settings.value.theme === theme || undefined}
                onChange={() => changeSettings({ theme })}
              />
              <Icon size={15} aria-hidden="true" />
              {name}
            </label>
          ))}
        </div>
      </fieldset>
      <fieldset key={resets.value}>
        <legend>Limits</legend>
        <p>A run that passes one of these stops, and says where.</p>
        {limitFields.map((field) => (
          <LimitField key={field.limit} {...field} />
        ))}
      </fieldset>
    </Modal>
  );
}

export const showSettings = () => openDialog((close) => <SettingsDialog close={() => close()} />);
