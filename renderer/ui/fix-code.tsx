import { FRAMEWORK_LABELS, frameworkFor, frameworksFor } from '#app/model/frameworks';
import { findingSnippet, styleSnippet } from '#app/advice/snippets/snippets';
import type { Finding } from '#app/model/finding';
import type { Style } from '#app/model/style';
import type { Capture } from '#app/model/capture';
import { prefer } from '../engine/client';
import { useStore } from '../store';
import { CodeBlock } from './code-block';
import { Select } from './controls';

/** A style, or a finding's fix, as code for the framework that the user last chose. */
export function FixCode({ screen, fix }: { screen: Capture; fix: { style: Style } | { finding: Finding } }) {
  const framework = frameworkFor(
    screen.platform,
    useStore((state) => state.preferences.framework),
  );
  const snippet =
    'style' in fix
      ? styleSnippet(fix.style, screen, framework)
      : findingSnippet(fix.finding, screen, framework);
  const choices = frameworksFor(screen.platform).map((value) => ({ value, label: FRAMEWORK_LABELS[value] }));
  if (!snippet) return null;
  return (
    <CodeBlock snippet={snippet}>
      <Select
        label="Framework"
        value={framework}
        choices={choices}
        onChange={(next) => prefer({ framework: next })}
      />
    </CodeBlock>
  );
}
