import { createNcipResponder, type NcipResponderOptions, ncip2 } from '../../src/ncip/index.js';

export const checkIn = (id = '007') => ({
  initiationHeader: {
    fromAgencyId: { agencyId: { value: 'kiosk' } },
    fromAgencyAuthentication: 'sesame',
    toAgencyId: { agencyId: { value: 'main' } },
  },
  itemId: { itemIdentifierValue: id },
});

export const checkInXml = (id?: string) => ncip2.CheckInItem.encode(checkIn(id));

export const checkedIn = ncip2.CheckInItemResponse.encode({ itemId: checkIn().itemId });

/** A responder that takes back any item. */
export const desk = (options?: NcipResponderOptions) =>
  createNcipResponder(
    { 'ncip2.CheckInItem': ({ itemId }) => ({ itemId }) },
    { onExchange() {}, ...options },
  );

/** The item that an answer says was taken back, or else its problem. */
export function outcomeOf(xml: string) {
  const problem = /<ProblemType[^>]*>([^<]*)/.exec(xml)?.[1];
  return problem ?? ncip2.CheckInItemResponse.decode(xml).value.itemId?.itemIdentifierValue;
}
