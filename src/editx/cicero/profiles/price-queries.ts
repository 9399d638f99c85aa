import { type Profile, type Report, within } from '../../../core/codec/index.js';
import { quote } from '../../../core/wording.js';
import type { PriceQuery } from '../../types.js';
import { checkFaustNumber, checkFilled } from './checks.js';
import { guidelinesOf } from './guidelines.js';

const rule = guidelinesOf('cicero-price-query', '3.3.2');

function checkType(element: string, found: string, wanted: string, report: Report): void {
  if (found !== wanted)
    report({ message: `${element} is ${quote(found)}; Cicero sends ${wanted}.`, found });
}

export const priceQueryProfile: Profile<PriceQuery> = {
  name: 'cicero-price-query',
  rules: [
    rule.message<PriceQuery>('customer-number', 'error', ({ customer }, report) => {
      const here = within(report, 'customer');
      checkType(
        '<CustomerIDType>',
        customer.customerIdType,
        'OtherID',
        within(here, 'customerIdType'),
      );
      checkFilled(
        customer.customerId,
        'the customer number in <CustomerID>',
        within(here, 'customerId'),
      );
    }),
    rule.message<PriceQuery>('material-id', 'error', ({ material }, report) => {
      for (const [index, { matIdType, matId }] of material.entries()) {
        const here = within(report, 'material', index);
        checkType('<MatIDType>', matIdType, 'FAUST', within(here, 'matIdType'));
        checkFilled(matId, 'a faust number in <MatID>', within(here, 'matId'));
      }
    }),
    rule.message<PriceQuery>('faust-number', 'warning', ({ material }, report) => {
      for (const [index, { matIdType, matId }] of material.entries()) {
        if (matIdType === 'FAUST' && matId)
          checkFaustNumber(matId, within(report, 'material', index, 'matId'));
      }
    }),
  ],
};
