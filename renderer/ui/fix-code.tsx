import { findingSnippet, styleSnippet } from '#app/advice/snippets/snippets';
import type { Capture } from '#app/model/capture';
import type { Finding } from '#app/model/finding';
import type { Style } from '#app/model/style';
import { CodeBlock } from './code-block';
import { FrameworkSelect, useFramework } from './framework-select';

type Fix = { style: Style } | { finding: Finding; variants: readonly Capture[] };

/** A style, or a finding's fix, as code for the app's framework. */
export function FixCode({ screen, fix }: { screen: Capture; fix: Fix }) {
  const framework = useFramework(screen);
  const snippet =
    'style' in fix
      ? styleSnippet(fix.style, screen, framework)
      : findingSnippet(fix.finding, screen, framework, fix.variants);
  return (
    snippet && (
      <CodeBlock snippet={snippet}>
        <FrameworkSelect capture={screen} />
      </CodeBlock>
    )
  );
}
