// A patron of Port Library follows a link to a book that Hill Library has. The two libraries speak
// ISO 18626 to each other, and each speaks NCIP to its own circulation system. All is on loopback,
// and each of the four servers prints what it receives.
import { once } from 'node:events';
import { createServer } from 'node:http';
import {
  buildIllRequest,
  buildRequestingAgencyMessage,
  buildSupplyingAgencyMessage,
  createIllClient,
  createIllHandler,
  type IllClient,
  type IllMessage,
  type ReceivedRequest,
  type RequestingAgencyDetails,
  type SupplyingAgencyDetails,
} from 'bibwire/iso18626';
import {
  type CirculationClient,
  type CirculationFailure,
  createCirculationClient,
  createCirculationResponder,
} from 'bibwire/ncip';
import { readLink, viewRequest } from 'bibwire/rtm';
import { type Handler, toNodeListener } from 'bibwire/transport';

async function serve(handler: Handler): Promise<string> {
  const server = createServer(toNodeListener(handler)).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const address = server.address();
  return `http://127.0.0.1:${typeof address === 'object' && address?.port}`;
}

/** Stands in for a library's circulation system. */
async function circulationSystem(agency: string): Promise<CirculationClient> {
  const log = (...words: unknown[]): void => console.log(`NCIP to ${agency}:`, ...words);
  const responder = createCirculationResponder(
    {
      lookupUser({ userId }, { fail }) {
        log('lookupUser', userId);
        return userId === '0004417' ? { userId, name: 'Test Patron' } : fail('Unknown User');
      },
      requestItem({ userId, standardNumber }) {
        log('requestItem', userId, standardNumber);
        return { itemId: '003901' };
      },
      checkOutItem({ userId, itemId, dueDate = '2027-01-20T23:59:00Z' }) {
        log('checkOutItem', userId, itemId, dueDate);
        return { dueDate };
      },
      renewItem({ userId, itemId, dueDate = '2027-02-17T23:59:00Z' }) {
        log('renewItem', userId, itemId, dueDate);
        return { dueDate };
      },
      acceptItem: ({ userId, itemId }) => log('acceptItem', userId, itemId),
      checkInItem: ({ itemId }) => log('checkInItem', itemId),
      deleteItem: ({ itemId }) => log('deleteItem', itemId),
    },
    { agency },
  );
  return createCirculationClient(await serve(responder), {
    version: 2,
    fromAgency: 'ILL',
    toAgency: agency,
  });
}

/** The result of an NCIP call that must succeed. */
async function done<Result extends { ok: true }>(
  call: Promise<Result | CirculationFailure>,
): Promise<Result> {
  const result = await call;
  if (!result.ok) throw new Error(`NCIP refused: ${result.problems[0].type.value}`);
  return result;
}

async function send(partner: IllClient, message: IllMessage): Promise<void> {
  const { ok, errorType, errorValue } = await partner.send(message);
  if (!ok) throw new Error(`The partner refused: ${errorType} ${errorValue}`);
}

// A message is confirmed at once. The work that it causes is done afterwards.
const jobs: (() => Promise<unknown>)[] = [];
async function work(): Promise<void> {
  for (let job = jobs.shift(); job; job = jobs.shift()) await job();
}

// Hill Library lends. Its circulation system has Port Library as a patron.
const hill = await circulationSystem('ZZ-HILL');
const lent = new Map<string, { request: ReceivedRequest; userId: string; itemId: string }>();

function report(request: ReceivedRequest, details: SupplyingAgencyDetails): Promise<void> {
  return send(toPort, buildSupplyingAgencyMessage(request, details));
}

async function lend(request: ReceivedRequest): Promise<void> {
  const { requestingAgencyId, requestingAgencyRequestId: requestId } = request.header;
  const userId = requestingAgencyId.agencyIdValue;
  const standardNumber =
    request.bibliographicInfo.bibliographicItemId?.[0]?.bibliographicItemIdentifier;
  const hold = await hill.requestItem({
    userId,
    requestId,
    standardNumber,
    standardNumberType: 'ISBN',
  });
  const reasonForMessage = 'RequestResponse';
  if (!hold.ok || !hold.itemId) {
    const reasonUnfilled = { value: 'NotHeld' };
    return report(request, { reasonForMessage, status: 'Unfilled', reasonUnfilled });
  }
  await report(request, { reasonForMessage, status: 'WillSupply' });
  const { itemId } = hold;
  const { dueDate } = await done(hill.checkOutItem({ userId, itemId, requestId }));
  lent.set(requestId, { request, userId, itemId });
  await report(request, {
    status: 'Loaned',
    dueDate,
    deliveryInfo: { dateSent: new Date(), itemId },
  });
}

const hillHandler = createIllHandler({
  request(request) {
    const { serviceInfo, bibliographicInfo } = request;
    console.log(`ISO 18626 to ZZ-HILL: ${serviceInfo?.serviceType} of ${bibliographicInfo.title}`);
    jobs.push(() => lend(request));
  },
  requestingAgencyMessage({ header, action }, { fail }) {
    console.log(`ISO 18626 to ZZ-HILL: ${action}`);
    const loan = lent.get(header.requestingAgencyRequestId);
    if (!loan) return fail('UnrecognisedDataValue', 'No such loan');
    const { request, userId, itemId } = loan;
    if (action === 'Renew') {
      jobs.push(async () => {
        const renewal = await hill.renewItem({ userId, itemId });
        const dueDate = renewal.ok ? renewal.dueDate : undefined;
        await report(request, {
          reasonForMessage: 'RenewResponse',
          answerYesNo: renewal.ok ? 'Y' : 'N',
          status: 'Loaned',
          dueDate,
        });
      });
    } else if (action === 'ShippedReturn') {
      jobs.push(async () => {
        await done(hill.checkInItem({ itemId }));
        await report(request, { status: 'LoanCompleted' });
      });
    } else if (action !== 'Received') fail('UnsupportedActionType', action);
  },
});
const toHill = createIllClient(await serve(hillHandler));

// Port Library borrows.
const port = await circulationSystem('ZZ-PORT');
const borrowed: { itemId?: string; dueDate?: string; isRenewed?: boolean } = {};

const portHandler = createIllHandler({
  supplyingAgencyMessage({ header, messageInfo, statusInfo, deliveryInfo }, { fail }) {
    const { reasonForMessage, answerYesNo } = messageInfo;
    const news = [reasonForMessage, statusInfo?.status, answerYesNo].filter(Boolean);
    console.log('ISO 18626 to ZZ-PORT:', ...news);
    if (header.requestingAgencyRequestId !== requestId) {
      fail('UnrecognisedDataValue', 'No such request');
    }
    if (reasonForMessage === 'RenewResponse') borrowed.isRenewed = answerYesNo === 'Y';
    borrowed.itemId = deliveryInfo?.itemId ?? borrowed.itemId;
    borrowed.dueDate = statusInfo?.dueDate ?? borrowed.dueDate;
  },
});
const toPort = createIllClient(await serve(portHandler));

async function tell(action: RequestingAgencyDetails['action']): Promise<void> {
  await send(toHill, buildRequestingAgencyMessage(request, { action }));
  await work();
}

// 1. The patron follows a link, and it becomes a request.
const userId = '0004417';
await done(port.lookupUser({ userId }));
const link = readLink('https://port.example/ill?genre=book&title=Tide+tables&isbn=9780306406157');
const request = buildIllRequest({
  ...viewRequest(link.value),
  requestingAgency: 'ZZ-PORT',
  supplyingAgency: 'ZZ-HILL',
  services: ['loan'],
  patronId: userId,
});
const requestId = request.header.requestingAgencyRequestId;
await send(toHill, request);
await work();

// 2. The book arrives, and the patron collects it.
const { itemId, dueDate } = borrowed;
if (!itemId) throw new Error('Hill Library sent nothing.');
const { title } = request.bibliographicInfo;
await done(port.acceptItem({ requestId, userId, itemId, title, dueDate }));
await tell('Received');
await done(port.checkOutItem({ userId, itemId, dueDate }));

// 3. The patron wants it for longer. Hill Library decides.
await tell('Renew');
if (borrowed.isRenewed) await done(port.renewItem({ userId, itemId, dueDate: borrowed.dueDate }));

// 4. The patron brings it back, and it goes home.
await done(port.checkInItem({ itemId }));
await done(port.deleteItem({ itemId }));
await tell('ShippedReturn');
