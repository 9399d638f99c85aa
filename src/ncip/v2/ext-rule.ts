import type { Report, Rule } from '../../core/codec/index.js';
import { BibwireError } from '../../core/error.js';
import { isData } from '../../core/model/types.js';
import { childElements, parseTree, type XmlElement } from '../../core/xml/tree.js';
import { NCIP2_NAMESPACE } from '../models/v2/document.js';
import { Ext } from '../models/v2/elements/ext.js';
import { type ElementCodecs, inHolder } from './element-codecs.js';

/** After so many, a message has been shown to be faulty, and a flood of them costs no more. */
const MOST_MISFITS = 100;

/** An element on its own repeats the namespaces that it inherits, which a flood could make long. */
const MOST_GROWTH = 32;

/** Raw XML declares the namespaces that it uses, so this is all that a vendor's content costs. */
function mayHoldNcip(xml: string): boolean {
  return xml.includes(NCIP2_NAMESPACE) || !xml.includes('xmlns') || xml.includes('xmlns=""');
}

/** An element without what is in its own `Ext`s. That joins `waiting`, so nothing is read twice. */
function shallow(element: XmlElement, waiting: XmlElement[]): XmlElement {
  if (element.name === 'Ext') {
    for (const child of childElements(element)) waiting.push(child);
    return { ...element, content: [] };
  }
  const content = element.content.map((part) =>
    typeof part === 'string' ? part : shallow(part, waiting),
  );
  return { ...element, content };
}

/** What is wrong with NCIP's elements in one piece of raw XML, also inside a vendor's. */
function* misfitsIn(xml: string, codecs: ElementCodecs): Generator<string> {
  const waiting = [parseTree(xml)];
  let allowance = MOST_GROWTH * xml.length;
  for (const element of waiting) {
    if (!codecs.has(element)) {
      for (const child of childElements(element)) waiting.push(child);
      continue;
    }
    const held = inHolder(shallow(element, waiting));
    allowance -= held.length;
    if (allowance < 0) return;
    const { issues } = codecs.holderOf(element.name).safeDecode(held);
    // A namespace that is left off is reported once, for the message.
    for (const { code, message } of issues) if (code !== 'namespace') yield message;
  }
}

/** Checks the `Ext`s of one message. */
class ExtCheck {
  private readonly codecs: ElementCodecs;
  private misfits = 0;

  constructor(codecs: ElementCodecs) {
    this.codecs = codecs;
  }

  element(ext: unknown, report: Report): void {
    if (!isData(ext) || !Array.isArray(ext.elements)) return;
    for (const [index, xml] of ext.elements.entries()) {
      if (this.misfits < MOST_MISFITS && mayHoldNcip(xml)) this.check(xml, index, report);
    }
  }

  private check(xml: string, index: number, report: Report): void {
    const tell = (text: string): void =>
      report({ message: `In <Ext>: ${text}`, path: ['elements', index] });
    try {
      for (const message of misfitsIn(xml, this.codecs)) {
        tell(message);
        if (++this.misfits === MOST_MISFITS) return;
      }
    } catch (error) {
      // XML that was read under raised limits must not become an error here.
      if (!(error instanceof BibwireError)) throw error;
      tell(`An element could not be checked. ${error.issues[0]?.message}`);
    }
  }
}

/**
 * The schema holds NCIP's own elements in `Ext` to their declarations. A misfit is a warning, so
 * that a value which has one can still be written. `ncip2.Ext` is such an element itself.
 */
export function extRule(codecs: ElementCodecs, isExtMessage: boolean): Rule {
  return {
    id: 'ncip2/ext-element',
    section: 'Ext',
    severity: 'warning',
    model: Ext,
    declared: (element) => codecs.contentOf(element),
    begin() {
      const check = new ExtCheck(codecs);
      return isExtMessage ? { message: check.element.bind(check) } : check;
    },
  };
}
