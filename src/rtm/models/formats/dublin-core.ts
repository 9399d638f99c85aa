import type { Value } from '../../../core/model/index.js';
import {
  choice,
  type Field,
  groups,
  one,
  optionalAttribute,
  ownText,
  sequence,
} from '../../../core/model/index.js';
import { identifier, text } from '../../../core/values/index.js';
import { NAMESPACES } from '../../codes/registry.js';

/** The text of a Dublin Core element, and its language. */
export const DcText = sequence({
  lang: optionalAttribute('lang', identifier, { qualified: 'xml' }),
  value: ownText(text),
});

function element(name: string): Field<Value<typeof DcText>> {
  return one(name, DcText, { namespace: NAMESPACES.dcElements });
}

/** One of the fifteen elements. */
export const DcElement = choice(
  { title: element('title') },
  { creator: element('creator') },
  { subject: element('subject') },
  { description: element('description') },
  { publisher: element('publisher') },
  { contributor: element('contributor') },
  { date: element('date') },
  { type: element('type') },
  { format: element('format') },
  { identifier: element('identifier') },
  { source: element('source') },
  { language: element('language') },
  { relation: element('relation') },
  { coverage: element('coverage') },
  { rights: element('rights') },
);

/** Unqualified Dublin Core as OAI-PMH wraps it. The elements stay in their order. */
export const DublinCore = sequence({ elements: groups(DcElement) });
