import { computed } from '@preact/signals';
import type { TableSettings } from '../../../common/layout.ts';
import { tableKey } from '../../../common/layout-entries.ts';
import type { Place } from '../../../common/snapshot/index.ts';
import type { ReaderContext, Region } from '../context.ts';
import type { Reading } from './reading.ts';
import type { Side } from './session.ts';

/** The context for the views in one region, which in a comparison may belong to one side. */
export function viewContext(reading: Reading, region: Region, side?: Side): ReaderContext {
  const { snapshot, session, hover } = reading;
  const { choices, searches } = session;
  const persistent = side ? reading[side].highlight : reading.persistent;

  const narrowTo = computed(() => {
    // Only in columns does each pane have room of its own to change in.
    const follows = region !== 'output' && choices.now.arrangement.value === 'columns';
    const preview = follows ? hover.previews[region].value : undefined;
    return [persistent.value, preview?.highlight ?? []].flat().filter((lit) => lit.selection.length > 0);
  });

  function tableSettings(table: Place): TableSettings {
    const key = tableKey(snapshot, table);
    const tables = choices.now.tables.value;
    const settings = Object.hasOwn(tables, key) ? tables[key] : {};
    const search = choices.locked('tables') ? searches.value.get(key) : undefined;
    return search === undefined ? settings : { ...settings, search };
  }

  function changeTable(table: Place, change: TableSettings): void {
    const key = tableKey(snapshot, table);
    if (choices.locked('tables')) {
      if (change.search !== undefined) searches.value = new Map(searches.peek()).set(key, change.search);
      return;
    }
    const settings = { ...tableSettings(table), ...change };
    if (!settings.search) delete settings.search;
    const tables = { ...choices.now.tables.peek(), [key]: settings };
    if (Object.values(settings).every((value) => value === undefined)) delete tables[key];
    choices.set({ tables });
  }

  return {
    snapshot,
    region,
    persistent,
    transient: hover.highlight,
    narrowTo,
    revealed: reading.revealed,
    select: (places, mode) => reading.select(places, mode, side),
    hover: (places) => hover.set(places, region),
    tableSettings,
    changeTable,
    tablesLocked: computed(() => choices.locked('tables')),
    dark: session.dark,
    loadPlotly: session.options.loadPlotly,
    waitFor: (work) => session.waitFor(work),
  };
}
