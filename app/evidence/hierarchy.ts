import { XMLParser } from 'fast-xml-parser';
import { UserError } from '../model/errors';
import { boxesIn, toRect } from './dumpsys/text';
import { rotationOfTurns } from '../model/terms';
import type { ViewNode, ViewTree } from '../model/view-tree';

const MAX_CHARACTERS = 8_000_000;
const MAX_DEPTH = 500;
const MAX_NODES = 20_000;
const NAMED_ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

interface Element {
  readonly node?: Element[];
  readonly hierarchy?: Element[];
  readonly ':@'?: Record<string, string | undefined>;
}

const unreadable = (reason: string) =>
  new UserError(`The views could not be read: ${reason}. Try again, or on a simpler screen.`);

/** Reads the output of `uiautomator dump`, with whatever is printed around the XML. */
export function parseHierarchy(output: string): ViewTree {
  const nodes: ViewNode[] = [];
  let packageName = '';
  const visit = (elements: readonly Element[], parent: number) => {
    for (const { node: children, ':@': attributes = {} } of elements) {
      if (!children) continue;
      packageName ||= attributes.package ?? '';
      visit(children, nodes.push(toNode(attributes, parent)) - 1);
    }
  };
  const [root] = parseXml(output);
  visit(root?.hierarchy ?? [], -1);
  return { packageName, rotation: rotationOfTurns(root?.[':@']?.rotation), nodes };
}

function parseXml(output: string): Element[] {
  if (output.length > MAX_CHARACTERS) throw unreadable('their description is over 8 MB');
  const [start, end] = [output.indexOf('<hierarchy'), output.lastIndexOf('</hierarchy>')];
  if (start < 0 || end < start) throw unreadable('their description was cut short');
  if (/<!(DOCTYPE|ENTITY)/i.test(output)) throw unreadable('their description defines XML entities');
  if (output.split('<node', MAX_NODES + 2).length > MAX_NODES + 1)
    throw unreadable(`there are over ${MAX_NODES}`);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    processEntities: false,
    maxNestedTags: MAX_DEPTH,
  });
  try {
    return parser.parse(`${output.slice(start, end)}</hierarchy>`) as Element[];
  } catch {
    throw unreadable(`their description is damaged or nested over ${MAX_DEPTH} deep`);
  }
}

function toNode(attributes: Record<string, string | undefined>, parent: number): ViewNode {
  const text = (name: string) => unescape(attributes[name] ?? '');
  const flag = (name: string) => attributes[name] === 'true';
  const [box] = boxesIn(attributes.bounds ?? '');
  const className = text('class');
  return {
    parent,
    className,
    resourceId: text('resource-id'),
    text: flag('password') ? '' : text('text'),
    description: text('content-desc') || text('hint'),
    bounds:
      box && attributes['visible-to-user'] !== 'false' ? toRect(box) : { x: 0, y: 0, width: 0, height: 0 },
    clickable: flag('clickable') || flag('long-clickable') || flag('checkable'),
    scrollable: flag('scrollable'),
    editable: /EditText|AutoCompleteTextView/.test(className),
    focused: flag('focused'),
  };
}

/** Only XML's own five entities and character references, none of which can grow the text. */
function unescape(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos|#\d{1,7}|#x[\da-fA-F]{1,6});/g, (whole, name: string) => {
    const codePoint = Number(`0${name.slice(1)}`);
    return NAMED_ENTITIES[name] ?? (codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : whole);
  });
}
