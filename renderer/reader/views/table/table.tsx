import { useMemo, useState } from 'preact/hooks';
import type { TableSettings } from '../../../../common/layout.ts';
import type { Place, Snapshot } from '../../../../common/snapshot/index.ts';
import { useReader } from '../../context.ts';
import { Caption } from '../caption.tsx';
import { usePaging } from '../paging.tsx';
import type { View, ViewProps } from '../view.ts';
import { type Column, describeColumn } from './columns.ts';
import { Grid } from './grid.tsx';
import { GroupLine, HeadingLine, RowLine } from './lines.tsx';
import { useNarrowing } from './narrowing.ts';
import { type Line, linesOf, matching, orderOf } from './order.ts';
import { Rows, readTable, shapesOf, type TableModel } from './rows.ts';
import { Toolbar } from './toolbar.tsx';

/** In the output a longer table scrolls in a box of fixed height, and only such a table narrows, so nothing moves. */
const longestUnboxed = 25;
/** A longer list of anything is shown as a table, which can narrow and search. */
const longestList = 100;

/** The columns in sight. Each is described when it is first needed. */
function useColumns(rows: Rows, flags: Uint8Array | undefined) {
  const described = useMemo((): Column[] => [], [rows]);
  const wanted = [...rows.names.keys()].filter((index) => !flags || flags[index]);
  const [indexes, more] = usePaging(wanted, 100, 'columns');
  const columns = useMemo(
    () => indexes.map((index) => (described[index] ??= describeColumn(rows, index))),
    [rows, indexes.join()],
  );
  return [columns, more] as const;
}

function Table({ place, model }: ViewProps & { model: TableModel }) {
  const { region, tableSettings, changeTable, tablesLocked } = useReader();
  const { rows } = model;
  const chosen = tableSettings(place);
  const settings = { ...model.settings, ...chosen };
  // A layout may name a column that has gone.
  if (chosen.group && !rows.names.includes(chosen.group)) settings.group = model.settings.group;
  const { sort, group, search = '' } = settings;
  const locked = tablesLocked.value;
  const change = (change: TableSettings) => changeTable(place, change);

  const boxed = region !== 'output' || rows.count > longestUnboxed;
  const isSmall = rows.count <= 12 && rows.names.length <= 6;
  const { relevance, narrowed } = useNarrowing(rows, boxed ? settings.all : true, !isSmall);
  const [columns, moreColumns] = useColumns(rows, narrowed?.count ? narrowed.columns : undefined);

  const [closed, setClosed] = useState<ReadonlySet<string>>(new Set());
  const [unclipped, setUnclipped] = useState(false);
  const order = useMemo(() => orderOf(rows, settings), [rows, sort?.column, sort?.descending, group]);
  const found = useMemo(() => matching(rows, search), [rows, search]);
  const { lines, count } = useMemo(
    () => linesOf(rows, order, [narrowed?.rows, found], closed),
    [rows, order, narrowed, found, closed],
  );

  function drawLine(line: Line, at: number) {
    if (typeof line === 'number') return <RowLine key={line} rows={rows} row={line} line={at} columns={columns} />;
    const open = !closed.has(line.key);
    const toggle = () =>
      setClosed(new Set(open ? [...closed, line.key] : [...closed].filter((key) => key !== line.key)));
    const props = { name: group ?? '', span: columns.length + 1, open };
    return <GroupLine key={`group ${line.key}`} group={line} line={at} onToggle={toggle} {...props} />;
  }

  const hasProse = columns.some(({ style }) => style === 'prose');
  const clips = boxed && hasProse;
  return (
    <figure
      class="hw-table"
      data-box={boxed ? (region === 'output' ? 'fixed' : 'capped') : undefined}
      data-empty={narrowed?.count === 0 && !search ? '' : undefined}
      data-clipped={clips && !unclipped ? '' : undefined}
      style={`--digits:${String(rows.count).length};--columns:${hasProse ? 99 : rows.names.length}`}
    >
      <Caption place={model.caption} />
      <Toolbar {...{ rows, count, relevance, narrowed, settings, locked, change }} mayNarrow={boxed} />
      <Grid
        {...{ rows, lines, columns, drawLine, narrowed }}
        arrangement={JSON.stringify([sort, group, search])}
        heading={<HeadingLine columns={columns} sort={sort} onSort={locked ? undefined : (sort) => change({ sort })} />}
      />
      <div class="hw-table-foot">
        {count === 0 && (
          <span class="hw-view-note">
            {narrowed?.count === 0 ? 'No row matters to the selection.' : 'No row matches the search.'}
          </span>
        )}
        {clips && count > 0 && (
          <button type="button" class="hw-view-more" onClick={() => setUnclipped(!unclipped)}>
            {unclipped ? 'Shorten long text' : 'Show long text in full'}
          </button>
        )}
        {moreColumns}
      </div>
    </figure>
  );
}

function isTable(snapshot: Snapshot, place: Place): boolean {
  if (snapshot.kind(place) !== 'list') return snapshot.constructorName(place) === 'Table';
  return snapshot.size(place) > longestList || !!shapesOf(snapshot, place)?.some((keys) => keys.length > 0);
}

export const tableView: View<TableModel> = {
  matches: isTable,
  read: (snapshot, place) =>
    snapshot.kind(place) === 'list'
      ? { rows: new Rows(snapshot, place), settings: {} }
      : readTable(snapshot, snapshot.part(place, 0)),
  Draw: ({ place, model }) =>
    model.rows.count > 0 ? (
      <Table place={place} model={model} />
    ) : (
      <figure class="hw-table">
        <Caption place={model.caption} />
        <div class="hw-view-note">This table has no rows.</div>
      </figure>
    ),
};
