import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { dcbServices, type NcipResponse, ncip, ncipOutcome } from '../../src/ncip/index.js';
import { dcbText } from '../ncip/v1/loan.js';
import { post } from '../support/loopback.js';
import { edit } from '../support/outcomes.js';

/** Starts the example as its script does, and gives a function that puts a request to it. */
async function startLibrary() {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const [, ...args] = scripts['example:ncip-responder'].split(' ');
  const child = spawn(process.execPath, args, {
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void child.kill());
  const [greeting] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  const url = String(greeting).replace('Listening on ', '').trim();
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  return async (xml: string) => {
    const options = { mode: 'strict', profile: 'inn-reach-dcb' } as const;
    const response = ncip.decode((await post(url, xml)).text, options) as NcipResponse;
    const { status, problems } = ncipOutcome(response);
    return { type: response.type, outcome: problems[0]?.type.value ?? status };
  };
}

test('each service of the profile gets its own valid response, in either order', async () => {
  const ask = await startLibrary();
  const services = Object.keys(dcbServices);
  for (const service of [...services, ...services.toReversed()]) {
    expect(await ask(dcbText(service))).toEqual({
      type: `ncip1.${service}Response`,
      outcome: expect.stringMatching(/^(?:succeeded|Item Not Checked Out)$/),
    });
  }
});

test('it remembers its loans, and knows its patrons', async () => {
  const ask = await startLibrary();
  const steps = [
    [dcbText('RenewItem'), 'Item Not Checked Out'],
    [dcbText('CheckOutItem'), 'succeeded'],
    [edit(dcbText('CheckOutItem'), '0004417', '9'), 'Resource Cannot Be Provided'],
    [dcbText('RenewItem'), 'succeeded'],
    [dcbText('RenewItem'), 'succeeded'],
    [dcbText('RenewItem'), 'Maximum Renewals Exceeded'],
    [dcbText('CheckInItem'), 'succeeded'],
    [dcbText('CheckInItem'), 'Item Not Checked Out'],
    [edit(dcbText('CheckInItem'), '031000555012', '9'), 'Unknown Item'],
    [edit(dcbText('AcceptItem'), '0004417', '9'), 'Unknown User'],
    [edit(dcbText('AuthenticateUser'), '>0000<', '>0<'), 'User Authentication Failed'],
  ] as const;
  for (const [xml, outcome] of steps) expect((await ask(xml)).outcome).toBe(outcome);
});
