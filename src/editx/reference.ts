import type { Kept } from '../core/model/index.js';

/** Points to another document or to a line of one: by number, by date or both. */
export type Reference<Type extends string = string> = Kept & { referenceTypeCode: Type } & (
    | { referenceNumber: string; referenceDate?: string }
    | { referenceNumber?: never; referenceDate: string }
  );
