import type { Attribute } from '../../src/core/xml/events.js';
import { parseTree, serializeTree, type XmlElement } from '../../src/core/xml/tree.js';
import type { Dice } from './draw.js';

type Editable = Omit<XmlElement, 'content' | 'attributes'> & {
  content: (Editable | string)[];
  attributes: Attribute[];
};

const TEXTS = [
  '?x?',
  '',
  ' ',
  '0',
  '-1',
  '2.0',
  'True',
  '20260230',
  '2026-03-09',
  '1,5',
  'a:b c',
  '%zz',
];

/** Raw XML is left alone: bibwire does not look into it, and a lax wildcard does. */
function descendants(parent: Editable): { parent: Editable; element: Editable }[] {
  return parent.content.flatMap((element) =>
    typeof element === 'string' || element.namespace === 'urn:example:vendor'
      ? []
      : [{ parent, element }, ...descendants(element)],
  );
}

/** One small change to a document, which may or may not leave it valid. */
export function mutateDocument(dice: Dice, xml: string) {
  const root = parseTree(xml) as Editable;
  const all = descendants(root);
  if (all.length === 0) return xml;
  const { parent, element } = dice.pick(all);
  const at = parent.content.indexOf(element);
  element.attributes = element.attributes.filter(({ name }) => name !== 'stray');
  const attribute = dice.below(element.attributes.length || 1);
  dice.pick([
    () => parent.content.splice(at, 1),
    () => parent.content.splice(at, 0, element),
    () => parent.content.splice(at + 1, 0, ...parent.content.splice(at, 1)),
    () => parent.content.splice(at, 0, { ...element, name: 'Stray', content: [] }),
    () => parent.content.splice(at, 0, 'stray text'),
    () => parent.content.splice(at, 0, { ...dice.pick(all).element, content: [] }),
    () => element.content.splice(0, element.content.length, dice.pick(TEXTS)),
    () => element.attributes.splice(attribute, 1),
    () => element.attributes.push({ name: 'stray', prefix: '', namespace: '', value: '1' }),
    () => {
      const chosen = element.attributes[attribute];
      if (chosen && !chosen.namespace)
        element.attributes[attribute] = { ...chosen, value: dice.pick(TEXTS) };
    },
  ])();
  return serializeTree(root);
}

const SPLINTERS = [
  '<',
  '>',
  '&',
  '&#',
  '<!--',
  '<![CDATA[',
  ']]>',
  '"',
  ':',
  '</',
  '<?',
  '\0',
  'xmlns=""',
  '<__proto__/>',
  '\r',
];

/** A few changes to the bytes, with no regard for XML. */
export function damageBytes(dice: Dice, xml: string) {
  const bytes = [...Buffer.from(xml, dice.pick(['utf8', 'utf8', 'utf16le', 'latin1'] as const))];
  for (let count = 1 + dice.below(3); count > 0; count--) {
    const at = dice.below(bytes.length + 1);
    dice.pick([
      () => bytes.splice(at, 1, dice.below(256)),
      () => bytes.splice(at, dice.below(30)),
      () => bytes.splice(at, 0, ...Buffer.from(dice.pick(SPLINTERS))),
      () => bytes.splice(at),
    ])();
  }
  return Uint8Array.from(bytes);
}

/** The same bytes, cut at random places. */
export function cutAnywhere(dice: Dice, bytes: Uint8Array) {
  const longest = dice.pick([3, 40, 700]);
  const chunks: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += chunks.at(-1)?.length ?? 0) {
    chunks.push(bytes.subarray(start, start + 1 + dice.below(longest)));
  }
  return chunks;
}
