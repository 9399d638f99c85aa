import { elementRule, messageRule, type Rule } from '../core/codec/index.js';
import type { Model } from '../core/model/index.js';
import { quote } from '../core/wording.js';
import { ConfirmationHeader, Header, headerOfRequest } from './models/headers.js';
import { ServiceInfo } from './models/request.js';
import { DeliveryInfo, MessageInfo, StatusInfo } from './models/supply.js';
import type { RequestConfirmation } from './types.js';

/** Programs write their zero time for one that they lack or could not read. */
function yearOne<T>(model: Model<T>, ...keys: (keyof T & string)[]): Rule {
  const info = { id: 'iso18626/year-one', section: '', severity: 'warning' } as const;
  return elementRule(info, model, (value, report) => {
    for (const key of keys) {
      const found = value[key];
      if (typeof found !== 'string' || !found.startsWith('0001-')) continue;
      const message = `<${key}> is ${quote(found)}; the year 0001 stands for a time that the sender did not have.`;
      report({ message, path: [key], found });
    }
  });
}

export const messageRules: readonly Rule[] = [
  yearOne(Header, 'timestamp'),
  yearOne(headerOfRequest, 'timestamp'),
  yearOne(ServiceInfo, 'needBeforeDate', 'startDate', 'endDate'),
  yearOne(MessageInfo, 'retryAfter', 'retryBefore'),
  yearOne(StatusInfo, 'expectedDeliveryDate', 'dueDate', 'lastChange'),
  yearOne(DeliveryInfo, 'dateSent'),
];

const errorData: Rule<RequestConfirmation> = messageRule(
  { id: 'iso18626/error-data', section: '4.1', severity: 'warning' },
  ({ confirmationHeader: { messageStatus }, errorData }, report) => {
    if ((messageStatus === 'ERROR') === (errorData !== undefined)) return;
    const message = errorData
      ? '<messageStatus> is "OK", but there is <errorData>, which belongs with "ERROR".'
      : '<messageStatus> is "ERROR", but no <errorData> says why.';
    report({ message, path: ['confirmationHeader', 'messageStatus'], found: messageStatus });
  },
);

export const confirmationRules: readonly Rule<RequestConfirmation>[] = [
  yearOne(ConfirmationHeader, 'timestamp', 'timestampReceived'),
  errorData,
];
