import { printable, quote } from '../wording.js';
import { dropControl, isControl, readCharacters, usualCharacters } from './character-data.js';
import { isLocalName, isSpace } from './characters.js';
import { type Attribute, limitFault, type Tag } from './events.js';
import { EMPTY_SCOPE, Scope, XML_NAMESPACE, XMLNS_NAMESPACE } from './namespaces.js';
import { type Scanner, UNFINISHED } from './scanner.js';

const [QUOTE, APOSTROPHE, SLASH, COLON] = [0x22, 0x27, 0x2f, 0x3a];
const [EQUALS, GREATER] = [0x3d, 0x3e];
const NO_ATTRIBUTES: readonly Attribute[] = [];
/** With more, looking for a repeated name pair by pair would not be cheap. */
const FEW_ATTRIBUTES = 8;

/** An attribute while its tag is read. Its namespace is known only at the tag's end. */
interface Draft {
  name: string;
  prefix: string;
  namespace: string;
  value: string;
}

/** A letter or `_`. */
function isAsciiNameStart(code: number): boolean {
  return ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f;
}

/** Also `-`, `.` and the digits. */
function isAsciiNamePart(code: number): boolean {
  return isAsciiNameStart(code) || (code >= 0x2d && code <= 0x39 && code !== SLASH);
}

/** Whether a character can follow the name in a tag. */
export function endsName(code: number): boolean {
  return code === GREATER || code === SLASH || isSpace(code);
}

export function qualifiedName({ prefix, name }: Pick<Tag, 'prefix' | 'name'>): string {
  return prefix ? `${prefix}:${name}` : name;
}

/** Reads names and start tags, and resolves their namespaces. */
export class TagReader {
  /** The latest name that was read. */
  name = '';
  prefix = '';
  /** The offset after the latest tag, and whether that tag ended its element too. */
  end = 0;
  isEmpty = false;
  /** How many attributes it had, namespace declarations included. */
  attributeCount = 0;
  private readonly scanner: Scanner;
  /** Where the values are that need more than a slice: the attribute's index, the start, the end. */
  private readonly irregular: number[] = [];

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  /** Reads a name, which may have a prefix, and returns the offset after it. */
  readName(start: number, missing: string): number {
    const { scanner } = this;
    const { text, codes } = scanner;
    let at = start;
    let local = start;
    let isSimple = true;
    for (; ; at++) {
      const code = codes.at(at);
      if (at === local ? isAsciiNameStart(code) : isAsciiNamePart(code)) continue;
      if (code === COLON && local === start && at > start) local = at + 1;
      else if (code === COLON || code >= 0x80 || isAsciiNamePart(code)) isSimple = false;
      else break;
    }
    if (at - start > scanner.limits.name) throw this.longName(start);
    if (at === scanner.end) return UNFINISHED;
    this.prefix = local === start ? '' : scanner.keep(text.slice(start, local - 1));
    this.name = scanner.keep(text.slice(local, at));
    if (isSimple && at > local) return at;
    if (isLocalName(this.name) && (local === start || isLocalName(this.prefix))) return at;
    const name = text.slice(start, at);
    const message = name.includes(':')
      ? `${quote(name)} is not a name that XML namespaces allow.`
      : missing;
    throw scanner.malformed(start, message);
  }

  /** Reads the start tag at `start` from the end of its name on. Undefined if it is unfinished. */
  readTag(
    start: number,
    nameEnd: number,
    prefix: string,
    name: string,
    parent: Tag | undefined,
  ): Tag | undefined {
    const { scanner } = this;
    const outer = parent ? parent.scope : EMPTY_SCOPE;
    let scope = outer;
    let attributes = NO_ATTRIBUTES;
    this.isEmpty = false;
    this.attributeCount = 0;
    this.end = nameEnd + 1;
    let drafts: Draft[] | undefined;
    if (scanner.codes.at(nameEnd) !== GREATER) {
      drafts = this.readAttributes(nameEnd);
      if (!drafts) return undefined;
      this.attributeCount = drafts.length;
      scope = this.declare(drafts, outer);
    }
    const namespace =
      scope === outer && parent && prefix === parent.prefix
        ? parent.namespace
        : this.resolve(prefix, name, scope);
    if (drafts?.length) attributes = this.resolveAttributes(drafts, scope, prefix, namespace);
    const declaresNamespaces = scope !== outer;
    return {
      name,
      prefix,
      namespace,
      attributes,
      scope,
      declaresNamespaces,
      passage: scanner.passage,
      offset: start,
    };
  }

  private longName(at: number): Error {
    const { scanner } = this;
    return limitFault('The length of a name', 'name', scanner.limits.name, scanner.placeAt(at));
  }

  /** A fault that shows only once the whole tag has been read. */
  private malformed(message: string): Error {
    return this.scanner.malformed(this.end - 1, message);
  }

  /** Nothing is repaired before the tag is whole, since an unfinished one is read again. */
  private readAttributes(nameEnd: number): Draft[] | undefined {
    const { scanner, irregular } = this;
    const { text, codes, end, limits } = scanner;
    const drafts: Draft[] = [];
    if (irregular.length) irregular.length = 0;
    let at = nameEnd;
    let controls = 0;
    for (;;) {
      const start = codes.skipSpace(at);
      const code = codes.at(start);
      if (start === end || (code === SLASH && start + 1 === end)) return undefined;
      this.isEmpty = code === SLASH;
      this.end = start + (this.isEmpty ? 2 : 1);
      if (codes.at(this.end - 1) === GREATER) break;
      if (isControl(code)) {
        scanner.foresee(++controls, start);
        irregular.push(-1, start, start + 1);
        at = start + 1;
        continue;
      }
      if (start === at && !isControl(codes.at(at - 1))) {
        const message = drafts.length ? 'An attribute must follow white space.' : STRAY_LESS;
        throw scanner.malformed(
          start,
          this.isEmpty ? 'A / in a tag must be followed by >.' : message,
        );
      }
      if (drafts.length >= limits.attributes) {
        throw limitFault(
          'The number of attributes',
          'attributes',
          limits.attributes,
          scanner.placeAt(start),
        );
      }
      at = this.readAttribute(start, drafts);
      if (at === UNFINISHED) return undefined;
    }
    for (let index = 0; index < irregular.length; index += 3) {
      const [which = 0, from = 0, to = 0] = irregular.slice(index, index + 3);
      const draft = drafts[which];
      if (draft) draft.value = scanner.keep(readCharacters(scanner, from, to, 'attribute'));
      else dropControl(scanner, from, text.charCodeAt(from), text.charAt(from));
      if (draft && draft.value.length > limits.text) throw scanner.tooLong(from);
    }
    if (drafts.length > 1) this.refuseRepeats(drafts, 'prefix');
    return drafts;
  }

  private readAttribute(start: number, drafts: Draft[]): number {
    const { scanner } = this;
    const { text, codes, end } = scanner;
    const nameEnd = this.readName(start, 'A tag has a character that begins no attribute.');
    if (nameEnd === UNFINISHED) return UNFINISHED;
    const equals = codes.skipSpace(nameEnd);
    if (equals === end) return UNFINISHED;
    if (codes.at(equals) !== EQUALS) {
      throw scanner.malformed(
        equals,
        'An attribute has no value; if this is text, write its < as &lt;.',
      );
    }
    const opening = codes.skipSpace(equals + 1);
    if (opening === end) return UNFINISHED;
    const mark = codes.at(opening);
    if (mark !== QUOTE && mark !== APOSTROPHE) {
      throw scanner.malformed(opening, "An attribute's value must stand in quotation marks.");
    }
    const usual = usualCharacters(scanner, opening + 1, mark);
    let at = usual === undefined ? opening + 1 : scanner.stop;
    if (usual === undefined) {
      const closing = text.indexOf(text.charAt(opening), at);
      const less = text.slice(at, closing < 0 ? end : closing).indexOf('<');
      if (less >= 0) {
        throw scanner.malformed(
          at + less,
          "An attribute's value has a <, or lacks its closing quotation mark.",
        );
      }
      if (closing < 0) return UNFINISHED;
      at = closing;
      this.irregular.push(drafts.length, opening + 1, at);
    } else if (usual.length > scanner.limits.text) throw scanner.tooLong(opening);
    const value = scanner.keep(usual ?? '');
    drafts.push({ name: this.name, prefix: this.prefix, namespace: '', value });
    return at + 1;
  }

  private refuseRepeats(drafts: readonly Draft[], by: 'prefix' | 'namespace'): void {
    const seen = drafts.length > FEW_ATTRIBUTES ? new Map<string, Set<string>>() : undefined;
    for (const draft of drafts) {
      const [name, space] = [draft.name, by === 'prefix' ? draft.prefix : draft.namespace];
      const names = seen && (seen.get(space) ?? new Set<string>());
      const isRepeat = names
        ? names.has(name)
        : drafts.find((other) => other.name === name && other[by] === space) !== draft;
      if (isRepeat) {
        const how = by === 'prefix' ? '' : ', under two prefixes';
        throw this.malformed(`The attribute ${printable(name)} is given twice${how}.`);
      }
      if (names) seen?.set(space, names.add(name));
    }
  }

  /** Takes the namespace declarations out of the attributes. */
  private declare(drafts: Draft[], outer: Scope): Scope {
    let declared: Map<string, string> | undefined;
    let kept = 0;
    for (const draft of drafts) {
      const { name, value } = draft;
      if ((draft.prefix || name) !== 'xmlns') {
        drafts[kept++] = draft;
        continue;
      }
      const prefix = draft.prefix && name;
      const isLegal =
        (prefix === '' || (value !== '' && prefix !== 'xmlns')) &&
        (prefix === 'xml') === (value === XML_NAMESPACE) &&
        value !== XMLNS_NAMESPACE;
      if (!isLegal)
        throw this.malformed(`${qualifiedName(draft)} cannot be declared as ${quote(value)}.`);
      if (value.length > this.scanner.limits.name) throw this.longName(this.end - 1);
      declared ??= new Map();
      declared.set(prefix, value);
    }
    if (!declared) return outer;
    drafts.length = kept;
    return new Scope(outer, declared);
  }

  private resolve(prefix: string, name: string, scope: Scope): string {
    const namespace = scope.resolve(prefix);
    if (namespace !== undefined) return namespace;
    throw this.malformed(
      `The prefix of ${prefix}:${name} is not declared; add xmlns:${prefix} or drop it.`,
    );
  }

  private resolveAttributes(
    drafts: Draft[],
    scope: Scope,
    prefix: string,
    namespace: string,
  ): Attribute[] {
    let qualified = 0;
    for (const draft of drafts) {
      if (draft.prefix === '') continue;
      draft.namespace =
        draft.prefix === prefix ? namespace : this.resolve(draft.prefix, draft.name, scope);
      qualified++;
    }
    if (qualified > 1) this.refuseRepeats(drafts, 'namespace');
    return drafts;
  }
}

export const STRAY_LESS = 'A < begins no tag; in text, write it as &lt;.';
