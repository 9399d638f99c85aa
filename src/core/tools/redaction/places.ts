import { type MessageDefinition, rootModelOf } from '../../codec/definition.js';
import type { Model } from '../../model/nodes.js';
import { leafSlots, planOf } from '../../model/plan.js';
import type { Scalar } from '../../model/scalar.js';
import type { Slot } from '../../model/slot.js';
import { nearestName } from '../../near-names.js';
import type { XmlName } from '../../xml/events.js';
import { isSecretName } from '../../xml/secret-names.js';
import type { PrivacyHints } from '../hints.js';
import type { Piece, Treatment } from './pieces.js';
import { asRead } from './words.js';

/** A message, and what its standard says of people. */
export interface KnownMessage {
  readonly message: MessageDefinition;
  readonly hints: PrivacyHints;
}

/** One thing that an element may be. Messages share roots, so there can be several. */
interface Reading {
  readonly known: KnownMessage;
  /** The keys that lead to it, with a dot before each. */
  readonly path: string;
  /** The namespace that it is declared in, whichever it was sent in. */
  readonly namespace: string;
  readonly slot?: Slot;
  readonly model?: Model;
}

/** What a date or a number that is written wrongly can consist of. It is the fault to be shown. */
const BOTCHED =
  /(?<![0-9])[0-9]{1,8}(?![0-9])|(?<![a-z])(?:[TZ]|[AP]M|UTC|GMT|[CEMP][DES]S?T|null|nil|none|N\/A|true|false|yes|no|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?![a-z])|[\s/.,:'+$€£-]/gi;
const LONGEST_BOTCHED = 40;
const BY_CAUTION: readonly Treatment[] = ['secret', 'name', 'personal', 'typed', 'open'];

function isNamed({ name, node }: Slot, sent: string): boolean {
  const names = [name, ...(('aliases' in node && node.aliases) || [])];
  return names.some((known) => known.toLowerCase() === sent.toLowerCase());
}

function below({ known, path, namespace }: Reading, slot: Slot): Reading {
  const own = slot.namespace ?? namespace;
  return { known, path: `${path}.${slot.key}`, namespace: own, slot, model: slot.model };
}

/** The children of an element, with those of a wrapper that senders leave out. */
function childrenOf(reading: Reading): Reading[] {
  const slots = reading.model ? leafSlots(planOf(reading.model)) : [];
  return slots.flatMap((slot) => {
    const child = below(reading, slot);
    const isLeftOut = slot.node.kind === 'element' && slot.node.oftenUnwrapped;
    return isLeftOut ? [child, ...childrenOf(child)] : [child];
  });
}

/** Where the text of an element goes: to itself, or to the child that it stands for. */
function textOf(reading: Reading): Reading[] {
  const { model, slot } = reading;
  if (!model) return [reading];
  const { text } = planOf(model);
  if (text) return [below(reading, text)];
  const meant = slot?.node.kind === 'element' ? slot.node.bareTextAs : undefined;
  return childrenOf(reading)
    .filter(
      ({ slot }) => slot?.node.kind === 'element' && (slot.node.oftenBare || slot.name === meant),
    )
    .flatMap(textOf);
}

function treatmentOfValue(text: string, scalar: Scalar): Treatment {
  const value = text.trim();
  if (scalar.read(text) !== undefined || scalar.repair?.(value) !== undefined) {
    // An open list takes nearly anything as a code.
    return 'codes' in scalar && !scalar.json.enum ? 'open' : 'typed';
  }
  if (value.length > LONGEST_BOTCHED) return 'masked';
  const codes = scalar.json.enum?.flatMap((code) => scalar.write(code) ?? []) ?? [];
  return value.replace(BOTCHED, '') === '' || nearestName(value, codes) ? 'typed' : 'masked';
}

function treatmentOf({ known: { hints }, path, slot }: Reading, text: string): Treatment {
  const scalar = slot?.scalar;
  if (!scalar) return 'masked';
  if (scalar.secret) return 'secret';
  if (hints.personal?.test(path)) return /name(?:\.text)?$/i.test(path) ? 'name' : 'personal';
  if (hints.open.test(path)) return 'open';
  const isFreeText = !('codes' in scalar) && typeof scalar.read('any') === 'string';
  return isFreeText ? 'masked' : treatmentOfValue(asRead(text), scalar);
}

/** An element's place in the declarations. Whatever has none is masked. */
export class Place {
  /** Whether it is in a password, where even what looks like a tag is part of that. */
  readonly isInPassword: boolean;
  private readonly readings: readonly Reading[];
  private readonly texts: readonly Reading[];
  private readonly namespace: string;
  private readonly isNearSecret: boolean;
  private readonly isPassword: boolean;
  /** Outside any message: the elements that begin one. */
  private readonly roots: ReadonlyMap<string, readonly Reading[]> | undefined;
  private readonly children = new Map<string, Place>();

  private constructor(
    { name, namespace }: Omit<XmlName, 'prefix'>,
    readings: readonly Reading[],
    parent: Place | undefined,
    roots: Place['roots'],
  ) {
    this.readings = readings;
    this.texts = readings.flatMap(textOf);
    this.namespace = namespace;
    this.roots = roots;
    this.isInPassword = parent !== undefined && (parent.isPassword || parent.isInPassword);
    this.isPassword = readings.length
      ? readings.some(({ slot }) => slot?.scalar?.secret)
      : /password$|^pin$/i.test(name);
    this.isNearSecret = isSecretName(name) || this.isPassword || parent?.isNearSecret === true;
  }

  /** The place around a document. `ownRoot` is a partner's name for a root that is only inferred. */
  static outside(messages: readonly KnownMessage[], ownRoot: string | undefined): Place {
    const roots = new Map<string, Reading[]>();
    const add = (name: string | undefined | false, reading: Reading): void => {
      if (name) roots.set(name.toLowerCase(), [...(roots.get(name.toLowerCase()) ?? []), reading]);
    };
    for (const known of messages) {
      const { document, body, model } = known.message;
      const names = [document.root, ...(document.aliases ?? []), document.inferredRoot && ownRoot];
      const top = { known, path: '', namespace: document.namespace };
      for (const name of names) add(name, { ...top, model: rootModelOf(known.message) });
      add(document.oftenBare && body, { ...top, model });
    }
    return new Place({ name: '', namespace: '' }, [], undefined, roots);
  }

  get isDeclared(): boolean {
    return this.readings.length > 0;
  }

  child(tag: XmlName): Place {
    const key = `${tag.name} ${tag.namespace}`;
    let place = this.children.get(key);
    if (!place) {
      const { roots } = this;
      const readings = roots ? (roots.get(tag.name.toLowerCase()) ?? []) : this.readingsOf(tag);
      // A message may be in an envelope, but not in the envelope's header.
      const isOutside = readings.length === 0 && tag.name !== 'Header';
      place = new Place(tag, readings, this, isOutside ? roots : undefined);
      this.children.set(key, place);
    }
    return place;
  }

  text(text: string): Piece {
    return this.piece(text, this.texts, this.isNearSecret);
  }

  attribute(name: string, text: string): Piece {
    if (this.readings.some(({ slot }) => slot?.scalar?.fixedAttributes?.[name] !== undefined)) {
      return { text, treatment: 'open' };
    }
    const readings = this.readings.flatMap((reading) => {
      const slots = reading.model ? [...planOf(reading.model).slots.values()] : [];
      return slots
        .filter(
          ({ node }) =>
            node.kind === 'attribute' || (node.kind === 'element' && node.oftenAttribute),
        )
        .filter((slot) => isNamed(slot, name))
        .map((slot) => below(reading, slot));
    });
    return this.piece(text, readings, this.isNearSecret || isSecretName(name));
  }

  private piece(text: string, readings: readonly Reading[], isNearSecret: boolean): Piece {
    const treatments = readings.map((reading) => treatmentOf(reading, text));
    const otherwise = isNearSecret && readings.length === 0 ? 'secret' : 'masked';
    const treatment = BY_CAUTION.find((one) => treatments.includes(one)) ?? otherwise;
    return { text, treatment, scalar: readings[0]?.slot?.scalar };
  }

  private readingsOf({ name, namespace }: XmlName): Reading[] {
    return this.readings.flatMap((reading) => {
      const plan = reading.model && planOf(reading.model);
      const usual = [
        '',
        this.namespace,
        reading.namespace,
        reading.known.message.document.namespace,
      ];
      const children = childrenOf(reading);
      const named = children.filter(({ slot }) => {
        if (slot?.node.kind !== 'element' || !isNamed(slot, name)) return false;
        return [...usual, slot.namespace, ...(slot.node.otherNamespaces ?? [])].includes(namespace);
      });
      if (!plan || !usual.includes(namespace)) return named;
      const isWrapper = children.some(
        ({ slot }) => slot?.node.kind === 'element' && slot.node.oftenInside === name,
      );
      if (isWrapper) return [...named, reading];
      if (named.length) return named;
      return [...plan.slots.values()]
        .filter((slot) => {
          const often = 'oftenElement' in slot.node && slot.node.oftenElement;
          return often === name || (often === true && isNamed(slot, name));
        })
        .map((slot) => below(reading, slot));
    });
  }
}
