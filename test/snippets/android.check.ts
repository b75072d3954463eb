import { expect, it } from 'vitest';
import { everySnippet } from '../app/advice/snippet-cases';
import { describeWith } from '../support/needs';
import { IMPORTS, JAVA_IMPORTS, javac, JVM_NEEDS, kotlinc } from './jvm';
import { writeScratch } from './scratch';

const COMPOSE_IMPORTS = [
  'foundation',
  'foundation.layout',
  'foundation.lazy',
  'material3',
  'runtime',
  'ui',
  'ui.graphics',
  'ui.platform',
].map((name) => `androidx.compose.${name}.*`);

const snippets = everySnippet();

function compileJava(name: string, bodies: string[]): void {
  const source = [
    ...JAVA_IMPORTS,
    `class ${name} extends android.app.Activity {`,
    'View view, root; ViewGroup list; ProtectionLayout protection; Dialog dialog;',
    ...bodies.map((body, index) => `void snippet${index}() {\n${body}\n}`),
    '}',
  ].join('\n');
  const { folder, paths } = writeScratch(name, { [`${name}.java`]: source });
  javac(folder, ...paths);
}

describeWith(JVM_NEEDS, 'against Android 15 and androidx', () => {
  it('compiles the Java', () => {
    const bodies = snippets.filter(({ language }) => language === 'java').map(({ code }) => code);
    expect(bodies.length).toBeGreaterThan(30);
    compileJava('Snippets', bodies);
    expect(() => compileJava('Wrong', ['WindowCompat.setDarkIcons(getWindow());'])).toThrow('setDarkIcons');
  });

  it('names only attributes that Android has in the XML', () => {
    const xml = snippets.flatMap(({ language, code }) => (language === 'xml' ? code : [])).join('\n');
    const names = new Set(Array.from(xml.matchAll(/android:(\w+)/g), ([, name]) => name));
    expect(names.size).toBeGreaterThan(10);
    compileJava(
      'Attributes',
      Array.from(names, (name) => `int id = android.R.attr.${name};`),
    );
  });

  it('compiles the Kotlin, Compose included', () => {
    const functions = snippets
      .filter(({ language }) => language === 'kotlin')
      .map(
        ({ framework, code }, index) =>
          `${framework === 'compose' ? '@Composable ' : ''}fun snippet${index}() {\n${code}\n}`,
      );
    const imports = [
      ...IMPORTS,
      ...COMPOSE_IMPORTS,
      'androidx.activity.compose.*',
      'androidx.compose.ui.window.DialogWindowProvider',
    ];
    const source = [
      ...imports.map((path) => `import ${path}`),
      '@Composable fun Content() {}',
      '@Composable fun Item(row: String) {}',
      'class Snippets(val view: View, val root: View, val list: ViewGroup, val protection: ProtectionLayout, val dialog: Dialog, val rows: List<String>) : android.app.Activity() {',
      ...functions,
      '}',
    ].join('\n');
    const { folder, paths } = writeScratch('kotlin', { 'Snippets.kt': source });
    expect(functions.length).toBeGreaterThan(60);
    kotlinc(folder, paths[0]!);
  });
});
