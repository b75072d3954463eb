import fc from 'fast-check';
import { expect, it } from 'vitest';
import { UserError } from '#app/model/errors';
import { parseHierarchy } from '#app/evidence/hierarchy';
import { viewTreeSchema } from '#app/model/view-tree';

const wrap = (nodes: string) =>
  `<?xml version='1.0' ?><hierarchy rotation="0">${nodes}</hierarchy>UI hierchary dumped to: /dev/tty`;
const FORM = wrap(`<node package="org.demo" class="android.widget.FrameLayout" bounds="[0,0][400,800]">
  <node NAF="true" class="android.widget.EditText" text="hunter2" password="true" focused="true" bounds="[-5,10][200,60]"/>
  <node class="android.widget.Button" text="A &amp; B&#10;&#128512; > &amp;lt;" clickable="true" bounds="[0,70][90,99]"/></node>`);

it('reads the nodes, parents first, and keeps no password', () => {
  expect(parseHierarchy(FORM)).toMatchObject({
    packageName: 'org.demo',
    rotation: 0,
    nodes: [
      { parent: -1 },
      {
        parent: 0,
        editable: true,
        focused: true,
        text: '',
        bounds: { x: -5, y: 10, width: 205, height: 50 },
      },
      { parent: 0, clickable: true, text: 'A & B\n😀 > &lt;' },
    ],
  });
});

it.each([
  ['cut short', FORM.slice(0, 200)],
  ['entities', `<!DOCTYPE x [<!ENTITY a "aaaa">]>${FORM}`],
  ['500 deep', wrap('<node>'.repeat(600) + '</node>'.repeat(600))],
  ['over 20000', wrap('<node/>'.repeat(20_001))],
  ['over 8 MB', wrap(' '.repeat(8_000_001))],
])('refuses a description: %s', (reason, xml) => {
  expect(() => parseHierarchy(xml)).toThrow(reason);
});

it('gives back any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const escaped = [...text].map((character) => `&#${character.codePointAt(0)};`).join('');
      expect(parseHierarchy(wrap(`<node text="${escaped}"/>`)).nodes[0]?.text).toBe(text);
    }),
  );
});

it('gives a valid tree or a clear error, however the XML is damaged', () => {
  const scrap = fc.oneof(
    fc.string(),
    fc.constantFrom('<node>', '</node>', '"', '&#9999999;', '<__proto__/>', '<![CDATA['),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(FORM.length), fc.nat(20), scrap)), (edits) => {
      const xml = edits.reduce(
        (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
        FORM,
      );
      try {
        const { nodes } = viewTreeSchema.parse(parseHierarchy(xml));
        expect(nodes.every(({ parent }, index) => parent < index)).toBe(true);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }),
    { numRuns: 500 },
  );
});
