#!/usr/bin/env bash
# Tries the package as a user gets it, in empty folders: from `npm pack`, and from a git URL.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
fixtures=$checkout/fixtures/niso-core

try_installed() {
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{ "private": true }' > package.json
  npm install --silent "$2"
  test -z "$(find node_modules -name binding.gyp)"

  npx bibwire validate --xsd "$fixtures/valid"
  status=0
  npx bibwire validate "$fixtures/invalid/faulty-response.xml" > report.txt || status=$?
  test "$status" = 1
  grep 'reads two ways' report.txt

  cat > round-trip.cts <<'PROGRAM'
import { readFileSync } from 'node:fs';
import { BibwireError, decode, encode } from 'bibwire';
import * as core from 'bibwire/niso-core';
import { validateXsd } from 'bibwire/xsd';

const message = decode(readFileSync(process.argv[2] ?? ''));
if (message.type !== 'niso-core.Response') throw new Error(message.type);
if (core.BibwireError !== BibwireError) throw new Error('The entries have two cores.');
const response: core.CoreResponse = message.value;
validateXsd(encode(message.type, response)).then((issues) => {
  if (issues.length > 0) throw new BibwireError(issues);
  console.log('valid again:', response.queryReply?.acqRecord?.[0]?.productName);
});
PROGRAM
  cp round-trip.cts round-trip.mts
  # Without skipLibCheck, so that our declaration files are checked as well.
  "$checkout/node_modules/.bin/tsc" --strict --module nodenext --target es2022 \
    --typeRoots "$checkout/node_modules/@types" --types node round-trip.cts round-trip.mts
  node round-trip.cjs "$fixtures/valid/response.xml"
  node round-trip.mjs "$fixtures/valid/response.xml"

  for entry in $(node -p "Object.keys(require('bibwire/package.json').exports).filter((key) => /^[./a-z0-9-]+$/.test(key) && !key.endsWith('json')).map((key) => 'bibwire' + key.slice(1)).join(' ')"); do
    node -e "require('$entry'); import('$entry')"
  done
}

cd "$checkout"
tarball=$scratch/$(npm pack --silent --pack-destination "$scratch" | tail -n 1)
npx publint run "$tarball" --strict
npx attw "$tarball" --format ascii
try_installed packed "$tarball"
try_installed git "git+file://$checkout"
echo 'The package works from a tarball and from git.'
