import type { Path } from '../../core/issues.js';
import { arrange } from '../../core/model/arrangement.js';
import { type Data, isData, isPresent } from '../../core/model/types.js';
import { quote } from '../../core/wording.js';
import { schemeFor } from '../codes/broker-schemes.js';
import { ncipSchemes, type Scheme, type SchemeValue, sameScheme } from '../codes/index.js';
import type { Initiation } from '../v1/messages.js';
import { ncip1ResponseHeader } from '../v1/replies.js';
import type { Conversion } from './conversion.js';
import type { ToNcip1Options } from './options.js';
import type { Transfer } from './transfer.js';

/** A version 1 request that is being answered. */
export interface Asked {
  readonly service: string;
  readonly value: Initiation;
}

function keyOf(element: string): string {
  return element.charAt(0).toLowerCase() + element.slice(1);
}

/** Every object in a value, each with the key that it is under. */
function* objectsIn(value: unknown, key = ''): Generator<readonly [string, Data]> {
  if (Array.isArray(value)) for (const item of value) yield* objectsIn(item, key);
  if (!isData(value)) return;
  yield [key, value];
  for (const [inner, child] of Object.entries(value)) yield* objectsIn(child, inner);
}

function idValue(id: Data): unknown {
  return id.userIdentifierValue ?? id.itemIdentifierValue ?? id.requestIdentifierValue;
}

/** Finds what version 1 requires and the source lacks, or reports that it is nowhere. */
export class Supplies {
  private readonly conversion: Conversion;
  private readonly options: ToNcip1Options;
  private readonly asked: Asked | undefined;
  private readonly inRequest: readonly (readonly [string, Data])[];
  private readonly standard: ReadonlyMap<string, Scheme> = new Map(Object.entries(ncipSchemes));

  constructor(conversion: Conversion, options: ToNcip1Options, asked: Asked | undefined) {
    this.conversion = conversion;
    this.options = options;
    this.asked = asked;
    this.inRequest = [...objectsIn(asked?.value)];
  }

  /** Fills in the required children that an element still lacks. */
  complete(transfer: Transfer): void {
    const { to, target, name, path } = transfer;
    if (typeof target.value === 'string') {
      const scheme = typeof target.scheme === 'string' ? target.scheme : undefined;
      Object.assign(target, this.pair(name, { scheme, value: target.value }, path));
    }
    for (const { slot, required } of arrange(to, ({ key }) => isPresent(target[key])).steps) {
      if (required && !(slot.key in target)) target[slot.key] = this.supply(slot.key, transfer);
    }
  }

  /** A pair with its scheme. `lists` names the standard lists that its value could be from. */
  pair(
    element: string,
    { scheme, value }: { readonly scheme?: string | undefined; readonly value: string },
    path: Path,
    lists: readonly string[] = [element.replace(/^(?:Acknowledged|Required)/, '')],
  ): SchemeValue {
    const found =
      scheme === undefined
        ? (this.echoed(element) ?? this.listed(element, value, lists, path))
        : this.usualUri(scheme);
    const option = this.options.scheme;
    const uri =
      found ??
      (typeof option === 'function' ? option(element, value) : option) ??
      this.brokers(element, value);
    if (uri === undefined) {
      this.conversion.lack(`a scheme for <${element}> ${quote(value)}`, 'the option scheme', path);
    }
    return { scheme: uri ?? '', value };
  }

  /** NISO's lists are the same under `v2_0`, but a version 1 system knows them under `v1_0`. */
  private usualUri(scheme: string): string {
    if (!scheme.includes('/v2_0/')) return scheme;
    return [...this.standard.values()].find(({ uri }) => sameScheme(uri, scheme))?.uri ?? scheme;
  }

  private echoed(element: string): string | undefined {
    const [, pair] = this.inRequest.find(([key]) => key === keyOf(element)) ?? [];
    return typeof pair?.scheme === 'string' ? pair.scheme : undefined;
  }

  /** A DCB broker has a URI of its own for every element, which its agency scheme gives away. */
  private brokers(element: string, value: string): string | undefined {
    const agencyScheme = this.asked?.value.initiationHeader.fromAgencyId.uniqueAgencyId.scheme;
    const uri = agencyScheme && schemeFor(agencyScheme, element, value);
    return uri === agencyScheme ? undefined : uri;
  }

  private listed(
    element: string,
    value: string,
    lists: readonly string[],
    path: Path,
  ): string | undefined {
    const schemes = lists.map((list) => this.standard.get(keyOf(list)));
    const uri = schemes.find((scheme) => scheme?.has({ value }))?.uri;
    if (uri === undefined) return undefined;
    const message = `<${element}> ${quote(value)} has no scheme; it is given the standard's, which lists it.`;
    this.conversion.warn('repaired-value', message, path, value);
    return uri;
  }

  private agency(given: string | SchemeValue, path: Path): SchemeValue {
    return typeof given === 'string' ? this.pair('UniqueAgencyId', { value: given }, path) : given;
  }

  /** An id's agency in the request; else the option; else the responder, whose id it is then. */
  private agencyOf({ name, target, path }: Transfer): unknown {
    const [, sent] =
      this.inRequest.find(([key, id]) => key === keyOf(name) && idValue(id) === idValue(target)) ??
      [];
    const { agency } = this.options;
    if (sent) return sent.uniqueAgencyId;
    if (agency !== undefined) return this.agency(agency, path);
    return this.asked?.value.initiationHeader.toAgencyId.uniqueAgencyId;
  }

  private header(): unknown {
    const { fromAgency, toAgency } = this.options;
    if (fromAgency === undefined || toAgency === undefined) {
      return this.asked && ncip1ResponseHeader(this.asked.value);
    }
    return {
      fromAgencyId: { uniqueAgencyId: this.agency(fromAgency, []) },
      toAgencyId: { uniqueAgencyId: this.agency(toAgency, []) },
    };
  }

  private supply(key: string, transfer: Transfer): unknown {
    const [value, option] = this.source(key, transfer);
    if (value === undefined && option) {
      const what = `<${transfer.to.slots.get(key)?.name}> in <${transfer.name}>`;
      this.conversion.lack(what, option, transfer.path);
    }
    return value;
  }

  private source(key: string, transfer: Transfer): readonly [value?: unknown, option?: string] {
    switch (key) {
      case 'initiationHeader':
        return [this.header(), 'the options fromAgency and toAgency'];
      case 'responseHeader':
        return [this.header(), 'the option inReplyTo, or fromAgency and toAgency'];
      case 'uniqueAgencyId':
        return [this.agencyOf(transfer), 'the option agency'];
      case 'reminderLevel':
      case 'amount':
        return [this.options[key], `the option ${key}`];
      default:
        return [];
    }
  }
}
