import type { TableSettings } from '../../../../common/layout.ts';
import { amount, counted, shortened } from '../cell-text.ts';
import type { Relevance } from './relevance.ts';
import type { Rows } from './rows.ts';

interface ToolbarProps {
  rows: Rows;
  /** How many rows pass the search and the narrowing. */
  count: number;
  relevance?: Relevance;
  narrowed?: Relevance;
  mayNarrow: boolean;
  settings: TableSettings;
  locked: boolean;
  change(change: TableSettings): void;
}

const share = (part: number, whole: number, noun: string) => `${amount(part)} of ${counted(whole, noun)}`;

function status({ rows, count, relevance, narrowed, settings }: ToolbarProps): [main: string, aside?: string] {
  const width = rows.names.length;
  if (!narrowed && !settings.search?.trim()) {
    const columns = width > 6 ? counted(width, 'column') : undefined;
    return [counted(rows.count, 'row'), relevance?.count ? `${amount(relevance.count)} highlighted` : columns];
  }
  const columns = narrowed?.count ? narrowed.columns.reduce((sum, flag) => sum + flag) : width;
  return [share(count, rows.count, 'row'), columns < width ? share(columns, width, 'column') : undefined];
}

export function Toolbar(props: ToolbarProps) {
  const { rows, relevance, narrowed, mayNarrow, settings, locked, change } = props;
  const [main, aside] = status(props);
  const { group } = settings;
  const names = typeof group === 'string' && !rows.names.includes(group) ? [...rows.names, group] : rows.names;
  return (
    <div class="hw-table-bar">
      <div>
        <span class="hw-table-count">
          <span data-narrowed={narrowed && ''}>{main}</span>
          {aside && ` · ${aside}`}
        </span>
        {mayNarrow && !locked && (narrowed || !!relevance?.count) && (
          <label>
            <input
              type="checkbox"
              role="switch"
              checked={!narrowed}
              aria-checked={!narrowed}
              onChange={() => change({ all: !!narrowed })}
            />
            Show all
          </label>
        )}
      </div>
      {(rows.count > 3 || settings.search || group) && (
        <div class="hw-table-tools">
          <input
            type="search"
            placeholder="Search"
            aria-label="Search the rows"
            value={settings.search ?? ''}
            onInput={(event) => change({ search: event.currentTarget.value })}
          />
          {!locked && (
            <select
              aria-label="Group by"
              onChange={(event) => change({ group: names[event.currentTarget.selectedIndex - 1] ?? null })}
            >
              <option selected={typeof group !== 'string'}>No groups</option>
              {names.slice(0, 200).map((name) => (
                <option key={name} value={name} selected={name === group}>
                  By {shortened(name, 40)}
                </option>
              ))}
            </select>
          )}
        </div>
      )}
    </div>
  );
}
