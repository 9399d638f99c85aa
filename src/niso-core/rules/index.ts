import type { Rule } from '../../core/codec/index.js';
import type { AcqRecord, CoreRequest, CoreResponse } from '../types.js';
import { paymentDateRules, queryDateRules } from './dates.js';
import { paymentDivergences, recordDivergences, transactionId } from './divergences.js';
import { matchesQuery } from './matches-query.js';

export const requestRules: readonly Rule<CoreRequest>[] = [transactionId, ...queryDateRules];

export const responseRules: readonly Rule<CoreResponse, AcqRecord>[] = [
  ...requestRules,
  ...recordDivergences,
  ...paymentDivergences,
  ...paymentDateRules,
  matchesQuery,
];
