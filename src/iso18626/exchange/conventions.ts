import type { Mode } from '../../core/codec/index.js';
import type { ExchangeOptions } from '../../transport/options.js';

/** The types of the three messages that are confirmed. */
export type IllMessageType =
  'iso18626.Request' | 'iso18626.SupplyingAgencyMessage' | 'iso18626.RequestingAgencyMessage';

/** Running systems leave required dates and codes empty, which only lenient mode reads. */
export function leniently<Options extends ExchangeOptions<Mode>>(options: Options): Options {
  const { decodeOptions } = options;
  return {
    ...options,
    decodeOptions: { ...decodeOptions, mode: decodeOptions?.mode ?? 'lenient' },
  };
}
