import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import * as soap from 'soap';
import { describe, expect, test } from 'vitest';
import { createCiceroClient, createCiceroHandler, libraryOrder } from '../../../src/editx/index.js';
import { fragmentToObject } from '../../../src/index.js';
import {
  coreRequest,
  coreResponse,
  createCoreClient,
  createCoreHandler,
} from '../../../src/niso-core/index.js';
import { SoapFault, type SoapVersion } from '../../../src/transport/index.js';
import { order } from '../../editx/exchange/purchase.js';
import { failure, serve, start } from '../../support/loopback.js';
import { scratchFolder } from '../../support/scratch.js';
import { everything, ledger } from '../ledger.js';

const namespace = 'urn:example:service';
const bare = { declaration: false };

/** A made-up WSDL with one operation, whose wrappers take any content. */
function wsdlOf(name: string, version: SoapVersion) {
  const binding = `http://schemas.xmlsoap.org/wsdl/${version === '1.1' ? 'soap' : 'soap12'}/`;
  const both = (write: (element: string) => string) => write(name) + write(`${name}Response`);
  const any = '<s:complexType><s:sequence><s:any/></s:sequence></s:complexType>';
  return `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/" xmlns:soap="${binding}"
      xmlns:s="http://www.w3.org/2001/XMLSchema" xmlns:tns="${namespace}" targetNamespace="${namespace}">
    <types><s:schema targetNamespace="${namespace}">
      ${both((element) => `<s:element name="${element}">${any}</s:element>`)}
    </s:schema></types>
    ${both((element) => `<message name="${element}"><part name="body" element="tns:${element}"/></message>`)}
    <portType name="Type"><operation name="${name}">
      <input message="tns:${name}"/><output message="tns:${name}Response"/>
    </operation></portType>
    <binding name="Binding" type="tns:Type">
      <soap:binding style="document" transport="http://schemas.xmlsoap.org/soap/http"/>
      <operation name="${name}"><soap:operation soapAction="urn:${name}"/>
        <input><soap:body use="literal"/></input><output><soap:body use="literal"/></output>
      </operation>
    </binding>
    <service name="Service"><port name="Port" binding="tns:Binding">
      <soap:address location="http://127.0.0.1/ws"/>
    </port></service>
  </definitions>`;
}

describe.each(['1.1', '1.2'] as const)('SOAP %s', (soapVersion) => {
  const forceSoap12Headers = soapVersion === '1.2';

  /** The package's client, as a function from a document to the answer as it parsed it. */
  async function theirClient(name: string, endpoint: string, security?: soap.ISecurity) {
    const file = join(scratchFolder(), 'service.wsdl');
    writeFileSync(file, wsdlOf(name, soapVersion));
    const client = await soap.createClientAsync(file, { endpoint, forceSoap12Headers });
    if (security) client.setSecurity(security);
    return async ($xml: string) => (await client[`${name}Async`]({ $xml }, { proxy: false }))[0];
  }

  async function theirServer(name: string, method: soap.ISoapServiceMethod) {
    const http = createServer();
    const url = `${await start(http)}/ws`;
    const services = { Service: { Port: { [name]: method } } };
    const options = { path: '/ws', services, xml: wsdlOf(name, soapVersion), forceSoap12Headers };
    const server = await new Promise<soap.Server>((resolve) => {
      const starting = soap.listen(http, { ...options, callback: () => resolve(starting) });
    });
    return { url, server };
  }

  describe("the soap package's client", () => {
    test.each(['PasswordText', 'PasswordDigest'])(
      'asks for costs with %s',
      async (passwordType) => {
        const url = await serve(
          createCoreHandler(() => ledger, {
            authenticate: (_requester, { usernameToken }) =>
              usernameToken?.matches('ses&me') ?? false,
          }),
        );
        const ask = async (password: string) => {
          const security = new soap.WSSecurity('erm', password, {
            passwordType,
            mustUnderstand: true,
          });
          return (await theirClient('costs', url, security))(coreRequest.encode(everything, bare));
        };
        const { COREDocument } = await ask('ses&me');
        expect(COREDocument.Response.QueryReply.AcqRecord).toHaveLength(ledger.length);
        await expect(ask('barley')).rejects.toThrow(/FailedAuthentication/);
      },
    );

    test('places an order, and reads the fault for the second', async () => {
      const received: unknown[] = [];
      const handler = createCiceroHandler({
        processLibraryOrder(message) {
          if (received.push(message) === 1) return '<Receipt>R-1</Receipt>';
          throw new SoapFault('Ordered before', { code: 'Sender' });
        },
      });
      const place = await theirClient('processLibraryOrder', await serve(handler));
      expect(await place(libraryOrder.encode(order, bare))).toEqual({ Receipt: 'R-1' });
      await expect(place(libraryOrder.encode(order, bare))).rejects.toThrow(/Ordered before/);
      expect(received).toEqual([order, order]);
    });
  });

  describe("the soap package's server", () => {
    const operations = { processLibraryOrder: { namespace, action: 'urn:processLibraryOrder' } };

    test.each([false, true])('takes an order and a token (digest: %s)', async (digest) => {
      const { url, server } = await theirServer('processLibraryOrder', ({ LibraryOrder }) => ({
        Receipt: LibraryOrder.Header.OrderNumber,
      }));
      server.authenticate = ({ UsernameToken: { Password, Nonce, Created } }) =>
        Password.$value === (digest ? soap.passwordDigest(Nonce.$value, Created, 'a&b') : 'a&b');
      const place = (password: string) => {
        const credentials = { username: 'library', password, digest };
        const client = createCiceroClient(url, { soapVersion, operations, credentials });
        return client.processLibraryOrder(order);
      };
      const { xml = '' } = await place('a&b');
      expect(Object.values(fragmentToObject(xml))).toMatchObject([
        { Receipt: order.header.orderNumber },
      ]);
      expect((await failure(place('barley'))).code).toBe('soap-fault');
    });

    test('answers a CORE request', async () => {
      const response = { ...everything, queryReply: { acqRecord: ledger } };
      const { url } = await theirServer('costs', () => ({
        $xml: coreResponse.encode(response, bare),
      }));
      const operation = { wrapper: 'costs', namespace, action: 'urn:costs' };
      const answer = await createCoreClient(url, { soapVersion, operation }).send(everything);
      expect(answer.value).toEqual(response);
    });

    test('sends a fault', async () => {
      const Fault = forceSoap12Headers
        ? { Code: { Value: 'soap:Sender' }, Reason: { Text: 'No account' } }
        : { faultcode: 'soap:Client', faultstring: 'No account' };
      const { url } = await theirServer('processLibraryOrder', () => {
        throw { Fault };
      });
      const client = createCiceroClient(url, { soapVersion, operations });
      const { fault } = await failure(client.processLibraryOrder(order));
      expect(fault).toMatchObject({ code: 'Sender', message: 'No account' });
    });
  });
});
