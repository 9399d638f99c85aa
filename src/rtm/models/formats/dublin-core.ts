import {
  choice,
  type Field,
  groups,
  type Model,
  one,
  optionalAttribute,
  ownText,
  sequence,
  type Value,
} from '../../../core/model/index.js';
import { identifier, text } from '../../../core/values/index.js';
import { NAMESPACES } from '../../codes/registry.js';

const dcText = sequence({
  lang: optionalAttribute('lang', identifier, { qualified: 'xml' }),
  value: ownText(text),
});
/** The text of a Dublin Core element, and its language. */
export interface DcText extends Value<typeof dcText> {}
export const DcText: Model<DcText> = dcText;

function element(name: string): Field<DcText> {
  return one(name, DcText, { namespace: NAMESPACES.dcElements });
}

const dcElement = choice(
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
/** One of the fifteen elements. */
export type DcElement = Value<typeof dcElement>;
export const DcElement: Model<DcElement> = dcElement;

const dublinCore = sequence({ elements: groups(DcElement) });
/** Unqualified Dublin Core as OAI-PMH wraps it. The elements stay in their order. */
export interface DublinCore extends Value<typeof dublinCore> {}
export const DublinCore: Model<DublinCore> = dublinCore;
