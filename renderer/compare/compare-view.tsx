import './compare.css';
import { Columns2, FolderOpen, GalleryHorizontalEnd } from 'lucide-react';
import { withPair } from '#app/audit/notes';
import type { AuditScreen } from '#app/audit/project';
import { BAR_NAMES } from '#app/model/terms';
import { counted } from '#app/report/problem-wording';
import { changeNotes, useAudit } from '../engine/audit';
import { onCommand } from '../shell/commands';
import { FIT, getState, setState, useDeviceReady, useStore } from '../store';
import { Button } from '../ui/controls';
import { Empty } from '../ui/parts';
import { SideBySide } from './side-by-side';
import { VariantGrid } from './variant-grid';

function pick(id: string): void {
  const { pickedIds, captures } = getState();
  const first = pickedIds.find((each) => captures.some((saved) => saved.id === each));
  setState({ pickedIds: first === id ? [] : first ? [first, id] : [id], camera: FIT });
  if (first && first !== id) changeNotes('picking a pair', (notes) => withPair(notes, [first, id], true));
}

function Variants({ screen, waiting }: { screen: AuditScreen; waiting: string | undefined }) {
  const picked = useStore((state) => state.pickedIds);
  const advice = waiting
    ? `Picked "${waiting}". Pick another, here or on any screen.`
    : 'Pick any two to open them side by side.';
  return (
    <div className="page stack">
      <div>
        <h2>
          <bdi>{screen.name}</bdi>
        </h2>
        <p className="hint" role="status">{`${counted(screen.captures.length, 'variant')}. ${advice}`}</p>
      </div>
      <VariantGrid captures={screen.captures} bars={BAR_NAMES} picked={picked} onPick={pick} />
    </div>
  );
}

export function CompareView() {
  const { screens } = useAudit();
  const captures = useStore((state) => state.captures);
  const pickedIds = useStore((state) => state.pickedIds);
  const chosenId = useStore((state) => state.screenIds.at(-1));
  const ready = useDeviceReady();

  const [first, second] = pickedIds.flatMap((id) => captures.find((saved) => saved.id === id) ?? []);
  if (first && second) return <SideBySide first={first} second={second} />;
  const screen =
    screens.find(({ id }) => id === chosenId) ??
    screens.find((each) => each.captures.length > 1) ??
    screens[0];
  if (screen && captures.length > 1) return <Variants screen={screen} waiting={first?.capture.name} />;
  return (
    <Empty icon={Columns2} title="Nothing to compare yet">
      <p>
        Sweep a device to capture it in both themes, or open screenshots. Names such as{' '}
        <code>home-light.png</code> and <code>home-dark.png</code> are paired for you.
      </p>
      <div className="row">
        <Button look="primary" icon={GalleryHorizontalEnd} disabled={!ready} onClick={onCommand('sweep')}>
          Sweep the device
        </Button>
        <Button icon={FolderOpen} onClick={onCommand('open')}>
          Open screenshots
        </Button>
      </div>
    </Empty>
  );
}
