import './report.css';
import { Download, FileText, FolderOpen } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';
import { FRAMEWORK_LABELS, frameworkSchema } from '#app/model/frameworks';
import type { SavedCapture } from '#app/contract/state';
import { messageOf } from '#app/model/errors';
import type { ReportFormat } from '#app/model/report-formats';
import { attempt, call, prefer, receive } from '../engine/client';
import { onCommand } from '../shell/commands';
import { useStore } from '../store';
import { Button, Segmented, Select } from '../ui/controls';
import { Callout, Empty, Section } from '../ui/parts';
import { compareByName } from '#app/audit/compare';
import { failsRun } from '#app/audit/outcome';
import { PREVIEW_PICTURES } from '#app/contract/calls';

const FORMATS: readonly [format: ReportFormat, name: string, purpose: string][] = [
  ['html', 'HTML', 'One file to send to anyone'],
  ['pdf', 'PDF', 'The same, to print or attach'],
  ['md', 'Markdown', 'For a pull request'],
  ['csv', 'CSV', 'For a spreadsheet'],
  ['json', 'JSON', 'For scripts, or as a baseline'],
  ['junit', 'JUnit XML', "For CI's test results"],
];
const SCOPES = [
  { value: 'all', label: 'All' },
  { value: 'failing', label: 'With errors' },
] as const;
const FRAMEWORKS = frameworkSchema.options.map((value) => ({ value, label: FRAMEWORK_LABELS[value] }));

/** A comparison's error needs both of its captures, even one that passes by itself. */
function withErrors(all: readonly SavedCapture[]): SavedCapture[] {
  const compared = compareByName(all.map(({ capture }) => capture)).filter(({ findings }) =>
    findings.some(failsRun),
  );
  const names = new Set(compared.flatMap(({ captures }) => captures));
  return all.filter(({ capture }) => capture.findings.some(failsRun) || names.has(capture.name));
}

const idsOf = (captures: readonly SavedCapture[]) => captures.map(({ id }) => id).reverse();

function Preview({ captures }: { captures: readonly SavedCapture[] }) {
  const framework = useStore((state) => state.preferences.framework);
  const busy = useStore((state) => state.task !== null || state.importing !== null);
  const [preview, setPreview] = useState<{ html?: string; error?: string }>({});
  useEffect(() => {
    // A sweep or an import would otherwise start a new preview with every capture.
    if (busy) return;
    let wanted = true;
    call('previewReport', { ids: idsOf(captures) }).then(
      // In a srcdoc frame, a bare # would lead to the window's own address.
      (html) => wanted && setPreview({ html: html.replaceAll('<a href="#', '<a href="about:srcdoc#') }),
      (error: unknown) => wanted && setPreview({ error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [captures, framework, busy]);

  if (preview.error) return <Callout tone="error">{preview.error}</Callout>;
  if (!preview.html) return <Empty icon={FileText} title="Making the preview…" />;
  return (
    <>
      {captures.length > PREVIEW_PICTURES && (
        <Callout>{`The preview has pictures for ${PREVIEW_PICTURES} captures. The export has them all.`}</Callout>
      )}
      <iframe className="report-preview" title="Report preview" sandbox="" srcDoc={preview.html} />
    </>
  );
}

export function ReportView() {
  const all = useStore((state) => state.captures);
  const framework = useStore((state) => state.preferences.framework);
  const busy = useStore((state) => state.task !== null);
  const [scope, setScope] = useState<'all' | 'failing'>('all');
  const captures = useMemo(() => (scope === 'all' ? all : withErrors(all)), [all, scope]);
  const save = async (format: ReportFormat) =>
    receive(await attempt('exportReport', { ids: idsOf(captures), format }));

  if (all.length === 0) {
    return (
      <Empty icon={FileText} title="Nothing to report yet">
        <p>
          A report is made of your captures. Press Capture while a device is showing, or open screenshots.
        </p>
        <Button icon={FolderOpen} onClick={onCommand('open')}>
          Open screenshots
        </Button>
      </Empty>
    );
  }
  return (
    <>
      <div className="side report-options">
        <Section title={`Captures · ${captures.length}`}>
          <Segmented label="Captures to include" value={scope} choices={SCOPES} onChange={setScope} />
        </Section>
        <Section title="Fixes as code for">
          <Select
            label="Framework"
            value={framework}
            choices={FRAMEWORKS}
            onChange={(next) => prefer({ framework: next })}
          />
        </Section>
        <Section title="Export">
          <ul>
            {FORMATS.map(([format, name, purpose]) => (
              <li key={format}>
                <button
                  type="button"
                  className="item row"
                  disabled={captures.length === 0}
                  aria-busy={busy}
                  onClick={() => void save(format)}
                >
                  <Download aria-hidden className="muted" />
                  <span className="grow">
                    <strong>{name}</strong>
                    <span className="hint">{purpose}</span>
                  </span>
                </button>
              </li>
            ))}
          </ul>
        </Section>
      </div>
      <div className="centre">
        {captures.length > 0 ? (
          <Preview captures={captures} />
        ) : (
          <Empty icon={FileText} title="No capture has an error">
            <p>Choose All to report on those that pass.</p>
          </Empty>
        )}
      </div>
    </>
  );
}
