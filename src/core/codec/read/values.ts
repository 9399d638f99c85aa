import type { Path } from '../../issues.js';
import type { Scalar } from '../../model/scalar.js';
import type { Slot } from '../../model/slot.js';
import { quote } from '../../wording.js';
import { escapeAttribute, escapeText } from '../../xml/characters.js';
import type { Place } from '../../xml/passage.js';
import type { Frame } from './frame.js';
import { KEPT, valueLabel } from './labels.js';
import { attributeNamespace } from './matching.js';
import type { Reading } from './reading.js';

/** The place that a text is read for. */
export interface ValueSite {
  readonly frame: Frame;
  readonly slot: Slot;
  readonly scalar: Scalar;
  readonly index: number;
  readonly at: Place;
}

/** The start of a message about a text, with what may be shown of it. */
interface Description {
  readonly is: string;
  readonly path: Path;
  readonly found: string | undefined;
}

function describe({ frame, slot, scalar, index }: ValueSite, sent: string): Description {
  const shown = scalar.secret ? 'not valid' : sent === '' ? 'empty' : quote(sent);
  return {
    is: `${valueLabel(slot, frame.label)} is ${shown}`,
    path: frame.pathTo(slot, index),
    found: scalar.secret ? undefined : sent,
  };
}

function readAs(scalar: Scalar, value: unknown): string {
  const written = scalar.write(value);
  return written && !scalar.secret ? `; it was read as ${quote(written)}` : '';
}

/** Keeps a text that has no value in `$unknown`, as it was sent. */
export function setAside({ frame, slot }: ValueSite, sent: string): void {
  const { name, node } = slot;
  if (node.kind === 'attribute') {
    const namespace = attributeNamespace(slot, frame);
    frame.element.keep({ kind: 'attribute', name, namespace, value: sent });
    return;
  }
  if (node.kind === 'text') {
    if (sent !== '') frame.keep({ kind: 'text', value: sent, offset: 0 });
    return;
  }
  const namespace = slot.namespace ?? frame.namespace;
  const xml = `<${name} xmlns="${escapeAttribute(namespace)}">${escapeText(sent)}</${name}>`;
  frame.element.keepHere({ kind: 'element', name, namespace, xml });
}

function repair(reading: Reading, site: ValueSite, sent: string): unknown {
  const { frame, slot, scalar, at } = site;
  const { is, path, found } = describe(site, sent);
  const must = `It must be ${scalar.expected}.`;
  const trimmed = sent.trim();
  if (trimmed !== '') reading.oddTexts++;
  const value = scalar.repair?.(trimmed);
  if (value !== undefined) {
    reading.deviation('repaired-value', `${is}${readAs(scalar, value)}. ${must}`, path, at, found);
    return value;
  }
  if (slot.omittable && trimmed === '') {
    reading.deviation('repaired-value', `${is}; it was read as absent. ${must}`, path, at, found);
    frame.lostChild = true;
    return undefined;
  }
  const reason = scalar.secret ? undefined : scalar.explain?.(trimmed);
  const why = reason ? `${is}: ${reason}` : is;
  if (slot.omittable && (frame.lenient || slot.lenient)) {
    reading.deviation('invalid-value', `${why}; ${KEPT}. ${must}`, path, at, found);
    setAside(site, sent);
    frame.lostChild = true;
  } else {
    const kept = reading.isLenient && sent !== '' ? `; ${KEPT}` : '';
    reading.fault('invalid-value', `${why}${kept}. ${must}`, path, at, found);
    if (kept) setAside(site, sent);
    frame.refuse(slot);
  }
  return undefined;
}

function checkCode(reading: Reading, site: ValueSite, code: string, sent: string): unknown {
  const { scalar, at } = site;
  const usual = scalar.respell?.(code);
  if (usual !== undefined) {
    const { is, path, found } = describe(site, sent);
    const message = `${is}${readAs(scalar, usual)}, as the list spells it.`;
    if (scalar.isListed) reading.deviation('repaired-value', message, path, at, found);
    else reading.notice('repaired-value', message, path, at, found);
    return usual;
  }
  if (scalar.isListed?.(code) === false) {
    const { is, path, found } = describe(site, sent);
    const reason = scalar.explain?.(code);
    const message = `${is}, which the list ${scalar.name} does not have${reason ? `: ${reason}` : ''}; it was kept.`;
    reading.deviation('unknown-code', message, path, at, found);
  }
  return code;
}

/** The value of a text, repaired if need be. Undefined when it has none, which is then reported. */
export function readValue(reading: Reading, site: ValueSite, sent: string): unknown {
  const { scalar } = site;
  let value = scalar.read(sent);
  if (value === undefined) value = repair(reading, site, sent);
  if (typeof value !== 'string' || !scalar.respell) return value;
  return checkCode(reading, site, value, sent);
}
