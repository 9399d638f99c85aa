import type { MessageDefinition } from '../../core/codec/definition.js';
import { check, normalize } from '../../core/codec/encode.js';
import type { CodecFor, DecodedBy, Writable } from '../../core/codec/family.js';
import type { Decoded } from '../../core/codec/results.js';
import { BibwireError, refusal } from '../../core/error.js';
import { isError } from '../../core/issues.js';
import {
  type Data,
  type DeepPartial,
  isData,
  isPresent,
  type TypeOf,
} from '../../core/model/types.js';
import { describeValue } from '../../core/wording.js';
import { type NcipCodec, type NcipType, ncip } from '../codecs.js';
import { elementPath } from '../element-path.js';
import { failuresOf, type NcipProblem } from '../problems.js';
import type { Initiation } from '../v1/messages.js';
import { isNcip1Service } from '../v1/replies.js';
import { Conversion } from './conversion.js';
import { downward } from './downward.js';
import type { ToNcip1Options } from './options.js';
import {
  besideProblems,
  problemsDownward,
  problemsUpward,
  soundPartsOf,
  withoutCarried,
  withoutProblems,
} from './problems.js';
import { type Asked, Supplies } from './supplies.js';
import { type Direction, Transfer } from './transfer.js';
import { upward } from './upward.js';

/** A message to convert: a result of decoding, or a value for writing with its type. */
export interface ConvertibleMessage<Type extends NcipType = NcipType> {
  readonly type: Type;
  readonly value: Writable<CodecFor<NcipCodec, Type>>;
}

/** A response that was read in lenient mode. It converts if it is complete, or tells of a failure. */
export interface ConvertibleResponse<Type extends NcipType = NcipType> {
  readonly type: Type & `${string}Response`;
  readonly value:
    | DeepPartial<TypeOf<CodecFor<NcipCodec, Type>>>
    | TypeOf<CodecFor<NcipCodec, Type>>;
}

/** A message of one of the given types. Its issues are the warnings of its conversion. */
export type Converted<Type extends string> = DecodedBy<CodecFor<NcipCodec, Type>>;

type InVersion2<Type> = Type extends `ncip1.AuthenticateUser${infer Rest}`
  ? `ncip2.LookupUser${Rest}`
  : Type extends `ncip${1 | 2}.${infer Name}`
    ? `ncip2.${Name}`
    : never;

type InVersion1<Type> = Type extends `ncip2.LookupUser${infer Rest}`
  ? `ncip1.${'LookupUser' | 'AuthenticateUser'}${Rest}`
  : Type extends 'ncip2.Problem'
    ? `ncip1.${string}Response`
    : Type extends `ncip${1 | 2}.${infer Name}`
      ? `ncip1.${Name}`
      : never;

/** A message that has been checked, with the name of its element. */
interface Source {
  readonly definition: MessageDefinition;
  readonly version: string;
  readonly name: string;
  readonly value: Data;
  readonly failures: readonly NcipProblem[];
  /** The parts of a failure that are not valid, or may not stand beside a problem. */
  readonly misfits: readonly string[];
}

function definitionOf(type: unknown): MessageDefinition | undefined {
  return ncip.codecs.find((codec) => codec.type === type)?.['~definition'];
}

function sourceOf(message: unknown): Source {
  const { type, value: given } = isData(message) ? message : { type: undefined, value: undefined };
  const definition = definitionOf(type);
  if (!definition) {
    const text = `The type is ${describeValue(type)}; it must be an NCIP message's, like "ncip1.AcceptItem".`;
    throw refusal('unknown-message', text, ['type']);
  }
  const [version = '', name = ''] = definition.type.split('.');
  const failures = /Response$|^Problem$/.test(name) ? failuresOf(given) : [];
  const errors = failures.length ? check(definition, given, { rules: false }).filter(isError) : [];
  if (errors.length && isData(given)) {
    return { definition, version, name, failures, ...soundPartsOf(given, errors) };
  }
  const value = normalize(definition, given, { rules: false });
  return { definition, version, name, failures, value: isData(value) ? value : {}, misfits: [] };
}

function convert(
  direction: Direction,
  source: Source,
  type: string,
  problems: () => Data,
): Decoded {
  const { conversion } = direction;
  const target = definitionOf(type);
  if (!target) {
    throw refusal('unknown-message', `${conversion.target} has nothing like <${source.name}>.`);
  }
  const pairing = { name: target.body ?? '', from: source.definition.model, to: target.model };
  const hasFailed = source.failures.length > 0;
  const carried = hasFailed
    ? besideProblems(conversion, source.value)
    : withoutProblems(source.value);
  const value = { ...new Transfer(direction, pairing, carried).run(), ...problems() };
  for (const key of source.misfits) conversion.drop(`an invalid <${elementPath([key])}>`, [key]);
  conversion.dropUnknown(source.value);
  const issues = withoutCarried(conversion.issues, source.failures);
  if (issues.some(isError)) throw new BibwireError(issues);
  return { type, value: normalize(target, value, { rules: false }), issues };
}

function unchanged({ definition }: Source, message: unknown): Decoded {
  const value = normalize(definition, isData(message) && message.value, { rules: false });
  return { type: definition.type, value, issues: [] };
}

function nameInVersion2(name: string): string {
  return name.replace(/^AuthenticateUser/, 'LookupUser');
}

/** A response that was read in lenient mode, in version 2. */
export function toNcip2<Type extends NcipType>(
  message: ConvertibleResponse<Type>,
): Converted<InVersion2<Type>>;
/**
 * The same message in version 2, with a warning for whatever has no place there. Throws a
 * `BibwireError` if it is invalid or has no counterpart. One of version 2 is returned as it is.
 */
export function toNcip2<Type extends NcipType>(
  message: ConvertibleMessage<Type>,
): Converted<InVersion2<Type>>;
export function toNcip2(message: unknown): unknown {
  return convertToNcip2(message);
}

/** As `toNcip2`, for a message whose type is known only at run time. */
export function convertToNcip2(message: unknown): Decoded {
  const source = sourceOf(message);
  if (source.version === 'ncip2') return unchanged(source, message);
  const conversion = new Conversion('NCIP 2');
  return convert(upward(conversion), source, `ncip2.${nameInVersion2(source.name)}`, () =>
    problemsUpward(conversion, source.failures),
  );
}

function isInitiation(value: unknown): value is Initiation {
  return isData(value) && isData(value.initiationHeader);
}

function askedBy(request: unknown, response: Source): Asked {
  const { definition, version, name, value } = sourceOf(request);
  if (version !== 'ncip1' || !isInitiation(value)) {
    const message = `The option inReplyTo is ${definition.type}; it must be a request of NCIP 1.`;
    throw refusal('invalid-value', message);
  }
  if (response.name !== 'Problem' && response.name !== `${nameInVersion2(name)}Response`) {
    throw refusal('conflict', `<${response.name}> does not answer the <${name}> in inReplyTo.`);
  }
  return { service: name, value };
}

/** A lookup that asks for nothing is how version 2 authenticates. */
function onlyAuthenticates({ name, value }: Source): boolean {
  const asks = Object.entries(value).some(
    ([key, child]) => (key === 'userElementType' || key.endsWith('Desired')) && isPresent(child),
  );
  return name === 'LookupUser' && isPresent(value.authenticationInput) && !asks;
}

function nameInVersion1(source: Source, asked: Asked | undefined): string {
  if (asked) return `${asked.service}Response`;
  if (source.name === 'Problem') {
    const message =
      'NCIP 1 has problems only in the response to a service; give the option inReplyTo.';
    throw refusal('missing', message);
  }
  return onlyAuthenticates(source) ? 'AuthenticateUser' : source.name;
}

/** A response that was read in lenient mode, in version 1. */
export function toNcip1<Type extends NcipType>(
  message: ConvertibleResponse<Type>,
  options?: ToNcip1Options,
): Converted<InVersion1<Type>>;
/**
 * The same message in version 1, with a warning for whatever has no place there. Throws a
 * `BibwireError` if it is invalid, has no counterpart, or lacks what the options do not supply.
 * One of version 1 is returned as it is.
 */
export function toNcip1<Type extends NcipType>(
  message: ConvertibleMessage<Type>,
  options?: ToNcip1Options,
): Converted<InVersion1<Type>>;
export function toNcip1(message: unknown, options?: ToNcip1Options): unknown {
  return convertToNcip1(message, options);
}

/** As `toNcip1`, for a message whose type is known only at run time. */
export function convertToNcip1(message: unknown, options: ToNcip1Options = {}): Decoded {
  const source = sourceOf(message);
  if (source.version === 'ncip1') return unchanged(source, message);
  const asked = options.inReplyTo && askedBy(options.inReplyTo, source);
  const name = nameInVersion1(source, asked);
  const service = name.replace(/Response$/, '');
  const conversion = new Conversion('NCIP 1');
  const supplies = new Supplies(conversion, options, asked);
  const element = options.problemElement ?? asked?.service;
  return convert(downward(conversion, supplies), source, `ncip1.${name}`, () =>
    isNcip1Service(service)
      ? problemsDownward(source.value, source.failures, { conversion, supplies, service, element })
      : {},
  );
}
