// Serves Medplum's in-memory FHIR router on a free loopback port, and prints the port.
// The tests configure it with a PUT to /control, whose answer is the state so far.
import { getStatus, indexSearchParameterBundle, indexStructureDefinitionBundle } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { FhirRouter, MemoryRepository } from '@medplum/fhir-router';
import { verify } from 'node:crypto';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

for (const part of ['types', 'resources']) indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${part}.json`));
indexSearchParameterBundle(readJson('fhir/r4/search-parameters.json'));

const router = new FhirRouter();
let repository = new MemoryRepository();
const initialState = { answersToDrop: 0, secret: null, publicKey: null, requestsPerToken: 2, tokensIssued: 0 };
let state = { ...initialState };
let requestsLeft = 0;
const usedAssertions = new Set();

function isValidAssertion(assertion, tokenUrl) {
  const [header, claims, signature] = assertion.split('.');
  const [{ alg, kid, typ }, { iss, sub, aud, exp, jti }] = [header, claims].map((part) => JSON.parse(Buffer.from(part, 'base64url')));
  const secondsLeft = exp - Date.now() / 1000;
  const key = { key: state.publicKey, dsaEncoding: 'ieee-p1363' };
  return ['RS384', 'ES384'].includes(alg) && kid === 'key 1' && typ === 'JWT' && iss === 'ward' && sub === 'ward' &&
    aud === tokenUrl && secondsLeft > 0 && secondsLeft <= 300 && usedAssertions.size < usedAssertions.add(jti).size &&
    verify('sha384', Buffer.from(`${header}.${claims}`), key, Buffer.from(signature, 'base64url'));
}

function issueToken(request, form, tokenUrl) {
  const basic = Buffer.from(request.headers.authorization?.slice('Basic '.length) ?? '', 'base64').toString();
  const isKnown = form.has('client_assertion')
    ? form.get('client_assertion_type') === 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer' && form.has('scope') &&
      isValidAssertion(form.get('client_assertion'), tokenUrl)
    : basic.split(':').map(decodeURIComponent).join('\n') === `ward\n${state.secret}`;
  if (!isKnown || form.get('grant_type') !== 'client_credentials') return [400, { error: 'invalid_client' }];
  requestsLeft = state.requestsPerToken;
  return [200, { access_token: `token${++state.tokensIssued}`, token_type: 'bearer', expires_in: 300 }];
}

async function answer(request, body) {
  const url = new URL(request.url, `http://${request.headers.host}`);
  const tokenUrl = `${url.origin}/token`;
  if (url.pathname === '/control') {
    const changes = JSON.parse(body);
    if (changes.reset) [state, repository] = [{ ...initialState }, new MemoryRepository()];
    return [200, Object.assign(state, changes)];
  }
  if (url.pathname === '/token') return issueToken(request, new URLSearchParams(body), tokenUrl);
  if (url.pathname === '/fhir/.well-known/smart-configuration') return [200, { token_endpoint: tokenUrl }];
  if ((state.secret || state.publicKey) && (request.headers.authorization !== `Bearer token${state.tokensIssued}` || requestsLeft-- <= 0))
    return [401, {}];

  const [outcome, resource] = await router.handleRequest({
    method: request.method, url: request.url.replace(/^\/fhir\/?/, ''), pathname: '', params: {}, query: {},
    body: body ? JSON.parse(body) : undefined, headers: request.headers, config: { transactions: true },
  }, repository);
  // Medplum's server does the same.
  return [getStatus(outcome), request.headers.prefer === 'return=minimal' ? undefined : resource ?? outcome];
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request, await text(request));
  if (request.method === 'POST' && state.answersToDrop > 0) {
    --state.answersToDrop;
    response.writeHead(504).end();
  } else {
    response.writeHead(status, { 'Content-Type': 'application/fhir+json' }).end(JSON.stringify(body));
  }
});
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
