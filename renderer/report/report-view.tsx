import './report.css';
import { Download, FileText, FolderOpen } from 'lucide-react';
import { useEffect, useState } from 'react';
import { withErrorsOnly } from '#app/audit/project';
import { PREVIEW_PICTURES, type InputOf } from '#app/contract/calls';
import { messageOf } from '#app/model/errors';
import type { ReportFormat } from '#app/model/report-formats';
import { useAudit } from '../engine/audit';
import { attempt, call, receive } from '../engine/client';
import { onCommand } from '../shell/commands';
import { useStore } from '../store';
import { Button, Segmented, TextField } from '../ui/controls';
import { FrameworkSelect } from '../ui/framework-select';
import { Callout, Empty, Section } from '../ui/parts';

const FORMATS: readonly [format: ReportFormat, name: string, purpose: string][] = [
  ['html', 'HTML', 'One file to send to anyone'],
  ['pdf', 'PDF', 'The same, to print or attach'],
  ['md', 'Markdown', 'For a pull request'],
  ['csv', 'CSV', 'For a spreadsheet'],
  ['json', 'JSON', 'For scripts'],
  ['junit', 'JUnit XML', "For CI's test results"],
];
const SCOPES = [
  { value: 'all', label: 'All' },
  { value: 'failing', label: 'With errors' },
] as const;

type Scope = InputOf<'previewReport'>;

function Preview({ scope: { errorsOnly, title } }: { scope: Scope }) {
  const audit = useAudit();
  const preferences = useStore((state) => state.preferences);
  const busy = useStore((state) => state.task !== null || state.importing !== null);
  const [preview, setPreview] = useState<{ html?: string; error?: string }>({});
  useEffect(() => {
    // A sweep or an import would otherwise start a new preview with every capture.
    if (busy) return;
    let wanted = true;
    call('previewReport', { errorsOnly, title }).then(
      // In a srcdoc frame, a bare # would lead to the window's own address.
      (html) => wanted && setPreview({ html: html.replaceAll('<a href="#', '<a href="about:srcdoc#') }),
      (error: unknown) => wanted && setPreview({ error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [audit, errorsOnly, title, preferences.frameworks, busy]);

  if (preview.error) return <Callout tone="error">{preview.error}</Callout>;
  if (!preview.html) return <Empty icon={FileText} title="Making the preview…" />;
  const { appearance } = preferences;
  const html =
    appearance === 'system'
      ? preview.html
      : preview.html.replace('<html', `<html data-theme="${appearance}"`);
  return (
    <>
      {!errorsOnly && audit.report.captures.length > PREVIEW_PICTURES && (
        <Callout>{`The preview has small pictures for ${PREVIEW_PICTURES} captures. The export has them all.`}</Callout>
      )}
      <iframe className="report-preview" title="Report preview" sandbox="" srcDoc={html} />
    </>
  );
}

function Export({
  name,
  purpose,
  disabled,
  onClick,
}: {
  name: string;
  purpose: string;
  disabled: boolean;
  onClick: () => void;
}) {
  const busy = useStore((state) => state.task !== null);
  return (
    <li>
      <button type="button" className="item row" disabled={disabled} aria-busy={busy} onClick={onClick}>
        <Download aria-hidden className="muted" />
        <span className="grow">
          <strong>{name}</strong>
          <span className="hint">{purpose}</span>
        </span>
      </button>
    </li>
  );
}

export function ReportView() {
  const audit = useAudit();
  const [scope, setScope] = useState<Scope>({ errorsOnly: false, title: '' });
  const { captures } = scope.errorsOnly ? withErrorsOnly(audit) : audit.report;
  const example = audit.problems[0]?.lead.capture ?? audit.report.captures[0];
  const save = async (format: ReportFormat) => receive(await attempt('exportReport', { ...scope, format }));
  const saveBaseline = async () => receive(await attempt('exportBaseline', null));

  if (!example) {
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
        <Section title="Title">
          <TextField
            aria-label="Title"
            placeholder="System bar report"
            maxLength={200}
            value={scope.title}
            onCommit={(title) => setScope({ ...scope, title: title.trim() })}
          />
        </Section>
        <Section title={`Captures · ${captures.length}`}>
          <Segmented
            label="Captures to include"
            value={scope.errorsOnly ? 'failing' : 'all'}
            choices={SCOPES}
            onChange={(next) => setScope({ ...scope, errorsOnly: next === 'failing' })}
          />
        </Section>
        <Section title="Fixes as code for">
          <FrameworkSelect capture={example} />
        </Section>
        <Section title="Export">
          <ul>
            {FORMATS.map(([format, name, purpose]) => (
              <Export
                key={format}
                name={name}
                purpose={purpose}
                disabled={captures.length === 0}
                onClick={() => void save(format)}
              />
            ))}
            {audit.problems.some(({ accepted }) => accepted !== undefined) && (
              <Export
                name="Baseline"
                purpose="Lets CI pass what you accepted"
                disabled={false}
                onClick={() => void saveBaseline()}
              />
            )}
          </ul>
        </Section>
      </div>
      <div className="centre">
        {captures.length > 0 ? (
          <Preview scope={scope} />
        ) : (
          <Empty icon={FileText} title="No capture has an error">
            <p>Choose All to report on those that pass.</p>
          </Empty>
        )}
      </div>
    </>
  );
}
