import type { AnyCodec } from '../core/codec/index.js';
import { planOf } from '../core/model/plan.js';
import type { Slot } from '../core/model/slot.js';
import { allSlots } from '../core/model/walk.js';

/** WS-Security's element, which can stand around any message, and what vendors add of their own. */
const IN_ANY_DOCUMENT: readonly string[] = ['password', 'pin'];
const LONGEST_HELD = 4096;
/** A misspelt name still begins with this many letters of the right one. */
const LIKENESS = 4;
const TAG = /<(\/?)(?:[^\s<>:/!]+:)?([^\s<>:/!]+)([^<>]*)(>?)/g;
const HARMLESS_ATTRIBUTES =
  /\s(?:xmlns(?::[\w.-]+)?|(?:[\w.-]+:)?(?:datatype|type|scheme))\s*=\s*(?:"[^"]*"|'[^']*')|\/$/gi;
/** UTF-16 that was read as something else, in which no name can be recognised. */
const UNREADABLE = '<\0';

/** An element with a secret among its children, where one may also stand bare or misspelt. */
interface Holder {
  /** The children that are known to be no secret. */
  readonly plain: ReadonlySet<string>;
  /** Whether it is there for the secret alone, so that even a tag in it may be part of one. */
  readonly isForSecret: boolean;
}

/** All names are in lower case, since the reader forgives another. */
interface SecretPlaces {
  readonly secrets: ReadonlySet<string>;
  readonly holders: ReadonlyMap<string, Holder>;
  /** The start tag of any of them. */
  readonly start: RegExp;
}

function childrenOf({ model }: Slot): Slot[] {
  return model ? [...planOf(model).slots.values()] : [];
}

function isSecret(slot: Slot): boolean {
  return slot.scalar?.secret === true;
}

function isPlain(slot: Slot): boolean {
  return !isSecret(slot) && !childrenOf(slot).some(({ node }) => node.kind === 'wildcard');
}

function findPlaces(codecs: readonly AnyCodec[]): SecretPlaces {
  const nameOf = (slot: Slot): string => slot.name.toLowerCase();
  const slots = [...allSlots(codecs.map((codec) => codec['~definition'].model))].filter(nameOf);
  const secrets = new Set([...IN_ANY_DOCUMENT, ...slots.filter(isSecret).map(nameOf)]);
  const holders = new Map<string, Holder>();
  for (const name of new Set(slots.filter((slot) => childrenOf(slot).some(isSecret)).map(nameOf))) {
    const children = slots.filter((slot) => nameOf(slot) === name).flatMap(childrenOf);
    holders.set(name, {
      plain: new Set(children.filter(isPlain).map(nameOf)),
      isForSecret: children.some((child) => isSecret(child) && !child.omittable),
    });
  }
  const names = [...secrets, ...holders.keys()].join('|');
  const start = new RegExp(`<(?:[^\\s<>:/!]+:)?(?:${names})(?![^\\s<>/])`, 'gi');
  return { secrets, holders, start };
}

const placesByCodecs = new WeakMap<readonly AnyCodec[], SecretPlaces>();

/**
 * Covers the passwords and PINs in a document's text, which may come in chunks. It goes by tags
 * alone, so the document need not be well-formed, and in doubt it covers too much.
 */
export class SecretMask {
  /** How many tags have been looked at, which is what takes time. */
  tags = 0;
  private readonly places: SecretPlaces;
  private readonly cover: (secret: string) => string;
  private held = '';
  /** The elements that the text is in: a holder, one of its plain children, and a secret. */
  private holder: string | undefined;
  private plain: string | undefined;
  private secret: string | undefined;
  private isUnreadable = false;
  private pieces: string[] = [];
  private hidden = '';

  /** `cover` is given each secret, and says what stands in its place. */
  constructor(codecs: readonly AnyCodec[], cover: (secret: string) => string) {
    this.places = placesByCodecs.get(codecs) ?? findPlaces(codecs);
    placesByCodecs.set(codecs, this.places);
    this.cover = cover;
  }

  write(chunk: string, isLast: boolean): string {
    const text = this.held + chunk;
    // A tag that the chunk cuts in two waits for its other half.
    const open = text.lastIndexOf('<');
    const isCut = !isLast && open > text.lastIndexOf('>') && text.length - open < LONGEST_HELD;
    this.held = isCut ? text.slice(open) : '';
    this.scan(isCut ? text.slice(0, open) : text);
    this.show('');
    return this.pieces.splice(0).join('');
  }

  private scan(whole: string): void {
    const unreadable = this.isUnreadable ? 0 : whole.indexOf(UNREADABLE);
    const text = unreadable < 0 ? whole : whole.slice(0, unreadable);
    const { start } = this.places;
    for (let at = 0; at < text.length; ) {
      const isOutside = this.holder === undefined && this.secret === undefined;
      start.lastIndex = at;
      TAG.lastIndex = isOutside ? (start.exec(text)?.index ?? text.length) : at;
      const tag = TAG.exec(text);
      const before = text.slice(at, tag?.index);
      if (isOutside || (this.plain && !this.secret)) this.show(before);
      else this.hidden += before;
      at += before.length + (tag?.[0].length ?? 0);
      if (tag) this.take(tag);
    }
    this.isUnreadable = unreadable >= 0;
    this.hidden += whole.slice(text.length);
  }

  private take([tag, slash, spelt = '', attributes = '', close = '']: RegExpExecArray): void {
    this.tags++;
    const name = spelt.toLowerCase();
    const { secrets, holders } = this.places;
    const holder = holders.get(this.holder ?? '');
    const isKnown = secrets.has(name) || holders.has(name);
    const isPlain = !isKnown && (this.plain !== undefined || holder?.plain.has(name) === true);
    const isPartOfSecret = this.secret
      ? !slash || (name !== this.secret && name !== this.holder)
      : !isKnown && !isPlain && holder?.isForSecret && !this.isMisspelling(name, holder);
    if (isPartOfSecret) {
      this.hidden += tag;
      return;
    }
    if (isPlain || attributes.replace(HARMLESS_ATTRIBUTES, '').trim() === '') {
      this.show(tag);
    } else {
      this.show(tag.slice(0, tag.length - attributes.length - close.length));
      this.hidden = attributes;
      this.show(close);
    }
    if (slash) this.leave(name);
    else if (attributes.endsWith('/')) return;
    else if (secrets.has(name)) this.secret = name;
    else if (holders.has(name)) [this.holder, this.plain] = [name, undefined];
    else if (isPlain) this.plain ??= name;
  }

  private leave(name: string): void {
    this.secret = undefined;
    if (name === this.holder || name === this.plain) this.plain = undefined;
    if (name === this.holder) this.holder = undefined;
  }

  private isMisspelling(name: string, { plain }: Holder): boolean {
    if (name.length < LIKENESS || /[^a-z]/.test(name)) return false;
    const beginning = name.slice(0, LIKENESS);
    for (const known of plain) if (known.startsWith(beginning)) return true;
    return false;
  }

  private show(text: string): void {
    const { hidden } = this;
    const secret = hidden.trim();
    const at = hidden.indexOf(secret);
    const covered = secret && this.cover(secret);
    this.pieces.push(hidden.slice(0, at) + covered + hidden.slice(at + secret.length) + text);
    this.hidden = '';
  }
}
