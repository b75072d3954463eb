import { ContextMenu } from 'radix-ui';
import type { ReactNode } from 'react';
import { withMerged, withScreenName } from '#app/audit/notes';
import type { Audit, AuditScreen } from '#app/audit/project';
import { counted } from '#app/report/problem-wording';
import { changeNotes, useAudit } from '../engine/audit';
import { send } from '../engine/client';
import { deleteCaptures } from '../shell/deletion';
import { setState } from '../store';
import { Prompt } from '../ui/parts';

/** Worst first, and the earlier ones last. */
export const captureIdsOf = (screens: readonly AuditScreen[], { ids }: Audit): string[] =>
  screens.flatMap(({ captures, earlier }) =>
    [...captures, ...earlier].flatMap(({ name }) => ids.get(name) ?? []),
  );

export function RenameScreen({ screen, onClose }: { screen: AuditScreen; onClose: () => void }) {
  const rename = (name: string) =>
    changeNotes('renaming a screen', (notes) => withScreenName(notes, screen.id, name));
  return (
    <Prompt
      title="Rename screen"
      label="Name"
      action="Rename"
      value={screen.name}
      onSubmit={rename}
      onClose={onClose}
    />
  );
}

interface Props {
  readonly screens: readonly AuditScreen[];
  /** Set when the menu is about one capture of a screen. */
  readonly captureId: string | undefined;
  readonly onRename: (screen: AuditScreen) => void;
  readonly children: ReactNode;
}

export function ScreenMenu({ screens, captureId, onRename, children }: Props) {
  const audit = useAudit();
  const [first] = screens;
  const screenIds = screens.map(({ id }) => id);
  const ids = captureId ? [captureId] : captureIdsOf(screens, audit);
  const merge = () => {
    changeNotes('merging screens', (notes) => withMerged(notes, screenIds));
    setState({ screenIds: screenIds.slice(0, 1) });
  };
  const isOne = screens.length === 1;
  const items: [label: string, enabled: boolean, run: () => void][] = [
    ['Rename…', isOne, () => first && onRename(first)],
    ['Show problems', first !== undefined, () => setState({ view: 'problems' })],
    ['Compare variants', isOne, () => setState({ view: 'compare', pickedIds: [] })],
    [screens.length > 1 ? `Merge into "${first?.name ?? ''}"` : 'Merge', screens.length > 1, merge],
    [
      captureId ? 'Split off as a screen' : 'Split into its captures',
      isOne && (captureId !== undefined || ids.length > 1),
      () => send('splitOff', { ids }),
    ],
    [`Delete ${counted(ids.length, 'capture')}`, ids.length > 0, () => void deleteCaptures(ids)],
  ];
  return (
    // A modal menu adds a style element, which the page's security policy refuses.
    <ContextMenu.Root modal={false}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Content className="menu">
        {items.map(([label, enabled, run]) => (
          <ContextMenu.Item key={label} className="truncate" disabled={!enabled} onSelect={run}>
            {label}
          </ContextMenu.Item>
        ))}
      </ContextMenu.Content>
    </ContextMenu.Root>
  );
}
