import { type ReactNode, useState } from 'react';
import type { Workspace } from '../../api/workspace';
import { useMessages } from '../../i18n/use-messages';
import { SearchInput } from '../../ui/search-input';

export const NEW_WORKSPACE = 'new';

const FILTER_FROM = 8;

interface WorkspaceListProps {
  workspaces: Workspace[];
  suggested: string | undefined;
  selected: string | undefined;
  error: string | undefined;
  onSelect: (id: string) => void;
}

export function WorkspaceList({
  workspaces,
  suggested,
  selected,
  error,
  onSelect,
}: WorkspaceListProps): ReactNode {
  const messages = useMessages().order.workspace;
  const [filter, setFilter] = useState('');
  // The preselected workspace goes first, so that it is visible without scrolling, and stays there.
  const [first] = useState(selected ?? suggested);
  const matches = workspaces
    .filter(({ id, name }) => id === selected || name.toLowerCase().includes(filter.trim().toLowerCase()))
    .sort((a, b) => Number(b.id === first) - Number(a.id === first));

  const option = (id: string, label: string, hint?: string): ReactNode => (
    <label key={id} className="check option">
      <input
        type="radio"
        name="/workspace_id"
        value={id}
        checked={id === selected}
        aria-invalid={error ? true : undefined}
        onChange={() => onSelect(id)}
      />
      <span>
        <bdi className="label">{label}</bdi> {hint && <span className="help">{hint}</span>}
      </span>
    </label>
  );

  return (
    <fieldset className="stack stack-tight" aria-describedby={error && 'workspace-error'}>
      <legend className="visually-hidden">{messages.legend}</legend>
      {workspaces.length >= FILTER_FROM && (
        <SearchInput label={messages.filter} value={filter} onQuery={setFilter} />
      )}
      {error && (
        <p id="workspace-error" className="error">
          {error}
        </p>
      )}
      <div className="options stack stack-tight">
        {matches.map(({ id, name, slug }) => option(id, name, id === suggested ? messages.suggested : slug))}
        {matches.length === 0 && (
          <p className="help" role="status">
            {messages.noMatch}
          </p>
        )}
      </div>
      {option(NEW_WORKSPACE, messages.createNew)}
    </fieldset>
  );
}
