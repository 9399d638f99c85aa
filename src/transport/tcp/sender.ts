import { refusal } from '../../core/error.js';
import { type Sender, type Sending, streamOf } from '../http/sending.js';
import { firstDocument } from './framing.js';

/** What is no XML can be quoted in an error as a partner's words. */
const HEADERS = { 'content-type': 'text/plain' };

async function send(sending: Sending): ReturnType<Sender> {
  const { url, body, signal } = sending;
  const host = url.hostname.replace(/^\[|\]$/g, '');
  sending.stage = 'connecting';
  // Looked up, not imported, so that browsers can bundle this file.
  const socket = process.getBuiltinModule('net').connect({ host, port: Number(url.port), signal });
  await new Promise((resolve, reject) => {
    socket.on('error', reject).once('readable', () => resolve(undefined));
    socket.once('connect', () => {
      sending.stage = 'sending';
      socket.write(`${body}\n`);
    });
  });
  return { status: 200, headers: new Headers(HEADERS), body: streamOf(firstDocument(socket)) };
}

/** Sends the document and a line end on a connection of its own, and reads one document back. */
export function tcpSender(method: string | undefined): Sender {
  if (method !== 'POST') throw refusal('invalid-value', 'A tcp: address takes only documents.');
  if (typeof globalThis.process?.getBuiltinModule === 'function') return send;
  throw refusal('invalid-value', 'A tcp: address needs Node.js 20.16 or later.');
}
