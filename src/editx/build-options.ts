import type { EncodeOptions } from '../core/codec/index.js';

/** How a builder checks what it has built. */
export type BuildOptions = Pick<EncodeOptions, 'profile' | 'codeLists' | 'onWarning'>;
