import { expect } from 'vitest';
import {
  type CirculationClientOptions,
  type CirculationHandlers,
  createCirculationClient,
  createCirculationResponder,
  type Issue,
  ncip,
} from '../../../src/ncip/index.js';

const ADDRESS = 'http://127.0.0.1/ncip';
export const AGENCIES = { fromAgency: 'RS', toAgency: 'LIB' };
export const DUE = '2027-01-20T23:59:00Z';

function valid(xml: string) {
  expect(ncip.safeDecode(xml, { mode: 'strict' }).issues).toEqual([]);
  return xml;
}

/** A client whose partner is a function. Each request must be valid. */
export function clientOf(
  answer: (xml: string) => string | Promise<string>,
  options: CirculationClientOptions = { version: 2 },
) {
  const sent: string[] = [];
  const warnings: Issue[] = [];
  const ils = createCirculationClient(ADDRESS, {
    ...AGENCIES,
    onWarning: (issue) => warnings.push(issue),
    ...options,
    async fetch(url, init) {
      const xml = valid(await new Request(url, init).text());
      sent.push(xml);
      return new Response(await answer(xml));
    },
  });
  return { ils, sent, warnings };
}

/** A responder as a function from XML to XML. Each answer must be valid. */
export function responderOf(handlers: CirculationHandlers) {
  const errors: unknown[] = [];
  const warnings: Issue[] = [];
  const responder = createCirculationResponder(handlers, {
    agency: 'OWN',
    onError: (error) => errors.push(error),
    onWarning: (issue) => warnings.push(issue),
    onExchange() {},
  });
  const ask = async (body: string) =>
    valid(await (await responder(new Request(ADDRESS, { method: 'POST', body }))).text());
  return { ask, errors, warnings };
}

export function connect(handlers: CirculationHandlers, options: CirculationClientOptions) {
  const { ask, errors, warnings: served } = responderOf(handlers);
  return { ...clientOf(ask, options), errors, served };
}
