import { refusal } from '../../core/error.js';
import { nearestName } from '../../core/near-names.js';
import { describeValue } from '../../core/wording.js';
import type { Handler } from '../../transport/http/handler.js';
import type { NcipServiceContext } from '../exchange/handlers.js';
import { createNcipResponder, type NcipResponderOptions } from '../exchange/responder.js';
import type { CheckedHandlers, CirculationHandlers } from './handlers.js';
import { type CirculationAgency, type Served, Serving } from './serve.js';
import { NOTIFICATIONS, SERVICES, type Service } from './services.js';

/** How a circulation responder serves. It always reads in lenient mode. */
export interface CirculationResponderOptions
  extends NcipResponderOptions<'lenient'>,
    CirculationAgency {}

const FLAT: ReadonlyMap<string, Service> = new Map(
  Object.entries({ ...SERVICES, ...NOTIFICATIONS }),
);

/** The types of request that a flat handler serves, each with its version. */
function typesOf({ name }: Service): (readonly [string, 1 | 2])[] {
  const older = name === 'LookupUser' ? [name, 'AuthenticateUser'] : [name];
  return [
    ...(name === 'DeleteItem' ? [] : older.map((each) => [`ncip1.${each}`, 1] as const)),
    [`ncip2.${name}`, 2],
  ];
}

function serviceFor(key: string, handle: unknown): Service {
  const service = FLAT.get(key);
  if (service && typeof handle === 'function') return service;
  const meant = nearestName(key, FLAT.keys());
  const hint = service
    ? 'it must be a function'
    : meant
      ? `write ${meant}`
      : 'name it like checkOutItem or "ncip2.LookupRequest"';
  throw refusal('unknown-message', `There can be no handler ${describeValue(key)}; ${hint}.`, [
    key,
  ]);
}

/**
 * A responder for both versions of NCIP, whose handlers get and return flat data. It answers in the
 * version asked, and whatever goes wrong, the answer is a valid NCIP error.
 */
export function createCirculationResponder<Handlers extends CirculationHandlers>(
  handlers: Handlers & NoInfer<CheckedHandlers<Handlers>>,
  options: CirculationResponderOptions,
): Handler;
export function createCirculationResponder(
  handlers: object,
  options: CirculationResponderOptions,
): Handler {
  const settings = { ...options };
  const flat = new Map<string, unknown>();
  const typed = new Map<string, unknown>();
  for (const [key, handle] of Object.entries(handlers)) {
    if (handle === undefined) continue;
    if (key.includes('.')) {
      typed.set(key, typeof handle === 'function' ? handle.bind(handlers) : handle);
      continue;
    }
    const service = serviceFor(key, handle);
    for (const [type, version] of typesOf(service)) {
      const served: Served = { service, version, handle: handle.bind(handlers) };
      flat.set(type, (message: unknown, context: NcipServiceContext<unknown, unknown>) =>
        new Serving(served, message, context, settings).respond(),
      );
    }
  }
  const all: object = Object.fromEntries([...flat, ...typed]);
  const decodeOptions = { ...settings.decodeOptions, mode: 'lenient' } as const;
  return createNcipResponder(all, { ...settings, decodeOptions });
}
