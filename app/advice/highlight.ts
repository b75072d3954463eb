import type { RootContent } from 'hast';
import css from 'highlight.js/lib/languages/css';
import dart from 'highlight.js/lib/languages/dart';
import java from 'highlight.js/lib/languages/java';
import kotlin from 'highlight.js/lib/languages/kotlin';
import swift from 'highlight.js/lib/languages/swift';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import { createLowlight } from 'lowlight';
import type { Language } from '../model/frameworks';

export interface Token {
  readonly text: string;
  readonly kind: 'plain' | 'keyword' | 'string' | 'literal' | 'type' | 'comment';
}

const lowlight = createLowlight({ css, dart, java, kotlin, swift, typescript, xml });

/** By highlight.js scope. A scope that is not here takes the kind of the one around it. */
const KINDS: Record<string, Token['kind']> = {
  keyword: 'keyword',
  meta: 'keyword',
  name: 'keyword',
  'selector-tag': 'keyword',
  'selector-class': 'keyword',
  string: 'string',
  number: 'literal',
  literal: 'literal',
  type: 'type',
  title: 'type',
  built_in: 'type',
  attribute: 'type',
  comment: 'comment',
};

/** The Kotlin, Java and Dart grammars know few types, but these languages capitalise them all. */
function markTypes(text: string): Token[] {
  return text
    .split(/\b([A-Z][a-z]\w*)/)
    .map((part, index): Token => ({ text: part, kind: index % 2 ? 'type' : 'plain' }))
    .filter((token) => token.text !== '');
}

function flatten(node: RootContent, kind: Token['kind']): Token[] {
  if (node.type === 'text') return kind === 'plain' ? markTypes(node.value) : [{ text: node.value, kind }];
  if (node.type !== 'element') return [];
  const scope = /^hljs-(?<name>[\w-]+)/.exec(String(node.properties.className))?.groups?.name ?? '';
  return node.children.flatMap((child) => flatten(child, KINDS[scope] ?? kind));
}

/** The tokens' texts, joined, are the code. */
export function highlight(code: string, language: Language): Token[] {
  return lowlight.highlight(language, code).children.flatMap((node) => flatten(node, 'plain'));
}
