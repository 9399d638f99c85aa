import { resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const PROGRAM = `
import { ncip2, readExt } from 'bibwire/ncip';
const codec = ncip2.CheckOutItem;
const request = codec.decode('').value;
const response = ncip2.ItemShippedResponse.decode('').value;
const itemId = request.itemId;
const header = request.initiationHeader;
const ids = readExt(request.ext, 'UserId');
`;

test('an editor shows the names of the built types, not their structure', () => {
  const name = resolve('hovers.ts');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (file) => (resolve(file) === name ? PROGRAM : readFile(file));
  const program = ts.createProgram([name], options, host);
  const checker = program.getTypeChecker();
  const shown = program
    .getSourceFile(name)
    ?.statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => [...declarationList.declarations])
    // The bundler numbers a name that both versions have.
    .map((node) => checker.typeToString(checker.getTypeAtLocation(node)).replace(/\$\d/g, ''));
  expect(shown).toEqual([
    'Codec<"ncip2.CheckOutItem", CheckOutItem, []>',
    'CheckOutItem',
    'NotificationResponse',
    'ItemId',
    'InitiationHeader | undefined',
    'UserId[]',
  ]);
}, 60_000);
