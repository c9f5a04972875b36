import type { Role } from '../../../common/snapshot/index.ts';
import type { Reading } from '../state/reading.ts';

const roleMeanings: Record<Role, string> = {
  selected: 'What you chose',
  contributed: 'Went into the selected value',
  consulted: 'Was looked at along the way, to choose a row or a branch',
  affected: 'Was computed from the selected value',
  linked: 'Shares an input or an output with the selected value',
};

/** The roles that the present selection and link mode can give. */
export function Legend({ reading }: { reading: Reading }) {
  const { link, consulted } = reading.session.choices.now;
  const { output, outputEnd } = reading.snapshot;
  const beyondOutput = reading.persistent.value.selection.some((place) => place < output || place >= outputEnd);
  const shown: Record<Role, boolean> = {
    selected: true,
    contributed: link.value !== 'downstream',
    consulted: consulted.value,
    affected: link.value === 'downstream' || (beyondOutput && link.value !== 'upstream'),
    linked: link.value.startsWith('related'),
  };
  return (
    <ul class="hw-legend" aria-label="Legend">
      {(Object.keys(shown) as Role[]).map(
        (role) =>
          shown[role] && (
            <li key={role} data-key={role} title={roleMeanings[role]}>
              {role}
            </li>
          ),
      )}
    </ul>
  );
}
