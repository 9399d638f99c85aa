import { elementRule, type Rule, type RuleInfo, tallyRule } from '../../core/codec/index.js';
import { detach } from '../../core/string-memory.js';
import { countOf, quote } from '../../core/wording.js';
import { Addressee, Sender } from '../models/parties.js';
import { ClaimResponseDetails } from '../models/transactions.js';
import type { CancellationTransaction } from '../types.js';

const PARTY: RuleInfo = { id: 'icedis/party', section: '9, header', severity: 'error' };

export function controlTotal<Key extends string>(
  key: Key,
  element: string,
): Rule<{ summary: Record<Key, number> }> {
  return tallyRule(
    { id: 'icedis/control-total', section: '9, rows 66 to 69', severity: 'error' },
    {
      start: () => 0,
      add: (count) => count + 1,
      check(count, { summary }, report) {
        if (summary[key] === count) return;
        const found = String(summary[key]);
        const message = `<${element}> is ${found}, but the message has ${countOf(count, 'transaction')}.`;
        report({ message, path: ['summary', key], found });
      },
    },
  );
}

const uniqueTransactionId: Rule<unknown, CancellationTransaction> = tallyRule(
  { id: 'icedis/unique-transaction-id', section: '4', severity: 'error' },
  {
    start: () => new Set<string>(),
    add(seen, { transactionId: found }, report) {
      if (seen.has(found)) {
        const message = `An earlier transaction also has the <TransactionID> ${quote(found)}; each claimed release needs its own.`;
        report({ message, path: ['transactionId'], found });
      }
      return seen.add(detach(found));
    },
  },
);

export const messageRules: readonly Rule<unknown, CancellationTransaction>[] = [
  uniqueTransactionId,
  elementRule(PARTY, Sender, ({ senderIdentifier, senderName }, report) => {
    if (senderIdentifier.length > 0 || senderName?.trim()) return;
    report({ message: '<Sender> needs a <SenderIdentifier>, a <SenderName> or both.' });
  }),
  elementRule(PARTY, Addressee, ({ addresseeIdentifier, addresseeName }, report) => {
    if (addresseeIdentifier.length > 0 || addresseeName?.trim()) return;
    // The table demands it of the sender only.
    const message = '<Addressee> has neither an <AddresseeIdentifier> nor an <AddresseeName>.';
    report({ message, severity: 'warning' });
  }),
];

export const quantityDispatched: Rule = elementRule(
  { id: 'icedis/quantity-dispatched', section: '9, row 65', severity: 'warning' },
  ClaimResponseDetails,
  (details, report) => {
    if (details.quantityDispatched !== 0) return;
    const message = '<QuantityDispatched> is 0; leave it out when nothing is sent.';
    report({ message, path: ['quantityDispatched'], found: '0' });
  },
);
