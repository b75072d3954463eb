import { useMemo, useState } from 'react';
import { useAudit } from '../engine/audit';
import { Select } from '../ui/controls';
import { ScreenList } from './screen-list';
import { FILTERS, screensMatching, SORTS, type Query } from './screen-order';

/** With fewer screens, all are in sight. */
const MIN_SCREENS_TO_SEARCH = 5;

const choicesOf = <T extends string>(table: Record<T, { label: string }>) =>
  (Object.keys(table) as T[]).map((value) => ({ value, label: table[value].label }));

export function Screens() {
  const audit = useAudit();
  const [query, setQuery] = useState<Query>({ text: '', filter: 'all', sort: 'worst' });
  const screens = useMemo(() => screensMatching(audit.screens, query), [audit, query]);
  const isNarrowed = screens.length < audit.screens.length;
  return (
    <>
      {(isNarrowed || screens.length >= MIN_SCREENS_TO_SEARCH) && (
        <div className="screen-query">
          <input
            className="field"
            type="search"
            aria-label="Search screens"
            placeholder={`Search ${audit.screens.length} screens`}
            value={query.text}
            onChange={({ target }) => setQuery({ ...query, text: target.value })}
          />
          <Select
            label="Show"
            value={query.filter}
            choices={choicesOf(FILTERS)}
            onChange={(filter) => setQuery({ ...query, filter })}
          />
          <Select
            label="Order"
            value={query.sort}
            choices={choicesOf(SORTS)}
            onChange={(sort) => setQuery({ ...query, sort })}
          />
        </div>
      )}
      {screens.length > 0 ? <ScreenList screens={screens} /> : <p className="hint">No screen matches.</p>}
    </>
  );
}
