// Checks a bundle on standard input against FHIR R4, and each observation against the profile that it claims.
import { indexStructureDefinitionBundle, validateResource } from '@medplum/core';
import { readJson } from '@medplum/definitions';
import { readFileSync } from 'node:fs';

for (const part of ['types', 'resources']) indexStructureDefinitionBundle(readJson(`fhir/r4/profiles-${part}.json`));
const profiles = new Map(readJson('fhir/r4/profiles-others.json').entry.map(({ resource }) => [resource.url, resource]));

// Node would print the library's source, which is one long line.
process.on('uncaughtException', ({ message }) => {
  console.error(message);
  process.exitCode = 1;
});

const bundle = JSON.parse(readFileSync(0, 'utf8'));

// The validator knows no urn:uuid, so each is resolved within the bundle, as a server would.
for (const { resource } of bundle.entry) {
  if (!resource.subject) continue;
  const target = bundle.entry.find(({ fullUrl }) => fullUrl === resource.subject.reference);
  resource.subject.reference = `${target.resource.resourceType}/1`;
}

// Nor does it find a component by a slice within a slice. Asking the same of every coding is stricter.
const { snapshot } = profiles.get('http://hl7.org/fhir/StructureDefinition/bp');
snapshot.element = snapshot.element.filter(({ id }) => !/:[SD]BPCode$/.test(id));
for (const element of snapshot.element) {
  element.id = element.id.replace(/:[SD]BPCode/, '');
  if (/^Observation\.component:\w+\.code\.coding$/.test(element.id)) delete element.slicing;
}

validateResource(bundle);
for (const { resource } of bundle.entry) {
  for (const url of resource.meta?.profile ?? []) {
    if (!profiles.has(url)) throw new Error(`Unknown profile: ${url}`);
    validateResource(resource, { profile: profiles.get(url) });
  }
}
