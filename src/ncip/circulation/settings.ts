import { defined } from '../../core/defined.js';
import { checkDraftKeys, type KeysOf, type WarningOptions } from '../../core/draft-keys.js';
import { refusal } from '../../core/error.js';
import { isData } from '../../core/model/types.js';
import { describeValue, listOf } from '../../core/wording.js';
import type { ClientOptions } from '../../transport/http/client.js';
import type { FlatAuthentication } from '../flat/fields.js';
import {
  type CirculationDefaults,
  type CirculationPartner,
  type CirculationPartnerName,
  circulationPartners,
} from './partners.js';

/** How a circulation client speaks. What it has of a preset's keys outranks the preset. */
export interface CirculationClientOptions
  extends ClientOptions<'lenient'>,
    Partial<Omit<CirculationPartner, 'encodeOptions' | 'fromSystemId'>>,
    FlatAuthentication,
    WarningOptions {
  /** The name of a preset, or one of your own. Without it, `version` is needed. */
  readonly partner?: CirculationPartnerName | CirculationPartner;
  /** Your code, as the partner knows it. Version 1 demands both codes. */
  readonly fromAgency?: string;
  /** The partner's code. */
  readonly toAgency?: string;
}

/** The options with their preset laid under them. */
export type Settings = CirculationClientOptions & CirculationPartner;

const PARTNER_KEYS: KeysOf<CirculationPartner> = {
  version: true,
  transport: true,
  contentType: true,
  encodeOptions: true,
  agencyScheme: true,
  schemes: true,
  fromSystemId: true,
  toSystemId: true,
  applicationProfile: true,
  agencyInIds: true,
  pickupAsToAgency: true,
  asciiOnly: true,
  defaults: true,
};

const DEFAULT_KEYS: KeysOf<CirculationDefaults> = {
  requestType: true,
  requestScope: true,
  recordScope: true,
  recordIdType: true,
  requestedAction: true,
  pickupLocation: true,
  userIdType: true,
  itemIdType: true,
  requestIdType: true,
  userAgency: true,
  itemAgency: true,
  requestAgency: true,
  currency: true,
  fiscalAction: true,
  fiscalType: true,
  userElementTypes: true,
  itemElementTypes: true,
  loansDesired: true,
  requestsDesired: true,
};

function presetOf(options: CirculationClientOptions): Partial<CirculationPartner> {
  const { partner } = options;
  if (partner === undefined) return {};
  if (typeof partner === 'object' && isData(partner)) {
    checkDraftKeys<CirculationPartner>(partner, PARTNER_KEYS, options, ['partner']);
    return partner;
  }
  const [, preset] = Object.entries(circulationPartners).find(([name]) => name === partner) ?? [];
  if (preset) return preset;
  const known = `The presets are ${listOf(Object.keys(circulationPartners), 'and')}.`;
  throw refusal('invalid-value', `There is no partner ${describeValue(partner)}. ${known}`, [
    'partner',
  ]);
}

function headersOf(
  { headers }: CirculationClientOptions,
  contentType?: string,
): Settings['headers'] {
  if (contentType === undefined) return headers;
  return async () => ({
    'content-type': contentType,
    ...(typeof headers === 'function' ? await headers() : headers),
  });
}

export function settingsOf(options: CirculationClientOptions = {}): Settings {
  const preset = presetOf(options);
  const merged = { ...preset, ...defined(options) };
  const { version } = merged;
  if (version !== 1 && version !== 2) {
    const message = `The option version is ${describeValue(version)}; give 1 or 2, or a partner.`;
    throw refusal('invalid-value', message, ['version']);
  }
  const defaults = { ...preset.defaults, ...defined(options.defaults ?? {}) };
  checkDraftKeys(defaults, DEFAULT_KEYS, options, ['defaults']);
  return {
    ...merged,
    version,
    defaults,
    schemes: { ...preset.schemes, ...options.schemes },
    headers: headersOf(options, merged.contentType),
    encodeOptions: { ...preset.encodeOptions, ...options.encodeOptions },
    decodeOptions: { ...options.decodeOptions, mode: 'lenient' },
  };
}
