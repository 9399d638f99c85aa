// A patron of Port Library follows a link to a book that Hill Library has. The two libraries speak
// ISO 18626 to each other, and each speaks NCIP to its own circulation system. All is on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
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
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Stands in for a library's circulation system, and lists what it is asked to do. */
async function circulationSystem(agency: string, log: string[]): Promise<CirculationClient> {
  const responder = createCirculationResponder(
    {
      lookupUser({ userId }, { fail }) {
        log.push('lookupUser');
        return userId === '0004417' ? { userId, name: 'Test Patron' } : fail('Unknown User');
      },
      requestItem() {
        log.push('requestItem');
        return { itemId: '003901' };
      },
      checkOutItem({ dueDate = '2027-01-20T23:59:00Z' }) {
        log.push('checkOutItem');
        return { dueDate };
      },
      renewItem({ dueDate = '2027-02-17T23:59:00Z' }) {
        log.push('renewItem');
        return { dueDate };
      },
      acceptItem: () => void log.push('acceptItem'),
      checkInItem: () => void log.push('checkInItem'),
      deleteItem: () => void log.push('deleteItem'),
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
const hillCalls: string[] = [];
const hill = await circulationSystem('ZZ-HILL', hillCalls);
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
  request: (request) => jobs.push(() => lend(request)),
  requestingAgencyMessage({ header, action }, { fail }) {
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
const portCalls: string[] = [];
const port = await circulationSystem('ZZ-PORT', portCalls);
const statuses: string[] = [];
const borrowed: { itemId?: string; dueDate?: string } = {};

const portHandler = createIllHandler({
  supplyingAgencyMessage({ header, statusInfo, deliveryInfo }, { fail }) {
    if (header.requestingAgencyRequestId !== requestId)
      fail('UnrecognisedDataValue', 'No such request');
    if (statusInfo?.status) statuses.push(statusInfo.status);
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
if (!itemId) throw new Error(`Nothing was sent: ${statuses.at(-1)}`);
const { title } = request.bibliographicInfo;
await done(port.acceptItem({ requestId, userId, itemId, title, dueDate }));
await tell('Received');
const loan = await done(port.checkOutItem({ userId, itemId, dueDate }));
console.log(`${title} is due ${loan.dueDate}`); // prints: Tide tables is due 2027-01-20T23:59:00Z

// 3. The patron wants it for longer. Hill Library decides.
await tell('Renew');
if (borrowed.dueDate !== dueDate) {
  const renewal = await done(port.renewItem({ userId, itemId, dueDate: borrowed.dueDate }));
  console.log(`Renewed to ${renewal.dueDate}`); // prints: Renewed to 2027-02-17T23:59:00Z
}

// 4. The patron brings it back, and it goes home.
await done(port.checkInItem({ itemId }));
await done(port.deleteItem({ itemId }));
await tell('ShippedReturn');

console.log(statuses.join(' ')); // prints: WillSupply Loaned Loaned LoanCompleted
console.log(`Hill: ${hillCalls.join(' ')}`); // prints: Hill: requestItem checkOutItem renewItem checkInItem
console.log(`Port: ${portCalls.join(' ')}`); // prints: Port: lookupUser acceptItem checkOutItem renewItem checkInItem deleteItem
