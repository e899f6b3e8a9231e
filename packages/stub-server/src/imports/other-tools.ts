import { isRecord } from '../files/document.ts';

const isWireMockMapping = (value: unknown): boolean =>
  isRecord(value) &&
  isRecord(value.request) &&
  isRecord(value.response) &&
  Object.keys(value.request).some((key) => /^url(Path)?(Pattern|Template)?$/.test(key));

/** For the file of a tool whose format is not read: which it is, and how to get stubs from it. */
export function adviceFor(value: unknown): string | undefined {
  if (!isRecord(value)) return undefined;
  if (isWireMockMapping(value) || (Array.isArray(value.mappings) && value.mappings.some(isWireMockMapping)))
    return 'this is a WireMock mapping, which is not read. Run WireMock, and record its responses with: stopline stub --proxy <its URL> --record';
  if (
    Array.isArray(value.routes) &&
    ('lastMigration' in value || ('uuid' in value && 'endpointPrefix' in value))
  )
    return 'this is a Mockoon environment, which is not read. Export it from Mockoon as OpenAPI and serve that file, or record its responses with: stopline stub --proxy <its URL> --record';
  if (Array.isArray(value.requests) && Array.isArray(value.order))
    return 'this is a Postman collection of version 1, which is not read. Export it again as version 2.1';
}
