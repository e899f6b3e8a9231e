export type { CallFilter } from './call/call-group.ts';
export { Cancellation } from './call/cancellation.ts';
export { sleep } from './call/sleep.ts';
export type { Result, Task, TaskResponse } from './call/task.ts';
export type { Next, Outcome, Plugin } from './chain/plugin.ts';
export { Priority } from './chain/priority.ts';
export { readText } from './decode/charset.ts';
export type { Decoder } from './decode/decoders.ts';
export type { HttpImage } from './decode/image.ts';
export { readJson } from './decode/json.ts';
export type { KeyCodec } from './decode/keys.ts';
export { type DroppedElement, type LossyArray, lossyArray } from './decode/lossy.ts';
export { mismatch } from './decode/mismatch.ts';
export { type Schema, type SchemaInput, type SchemaOutput, validate } from './decode/schema.ts';
export { type EndpointContext, type EndpointDefinition, endpoint } from './endpoint/endpoint.ts';
export type { CallOptions, InputOf, TypesOf } from './endpoint/inference.ts';
export { type Paging, paginate } from './endpoint/paginate.ts';
export type {
  Endpoint,
  EndpointError,
  EndpointInput,
  EndpointOutput,
  EndpointTypes,
} from './endpoint/types.ts';
export type { Problem } from './errors/problem.ts';
export {
  type DecodingError,
  type DecodingIssue,
  type ErrorOfKind,
  type NetworkError,
  RequestError,
  type RequestErrorDetails,
  type StatusError,
} from './errors/request-error.ts';
export type { CacheEntry, CacheInfo, CacheSize, CacheStore, CacheStoreOptions } from './http/cache.ts';
export { type HeadersInput, HttpHeaders } from './http/headers.ts';
export {
  type CallInfo,
  createResponse,
  type HttpBody,
  type HttpRequest,
  type HttpResponse,
  type ResponseParts,
  type Transport,
} from './http/messages.ts';
export type { OpenSocket, SocketListener } from './http/socket.ts';
export { type StatusName, statusName } from './http/status.ts';
export { createRequestManager } from './manager/create-manager.ts';
export type { ManagerOptions, Progress, RequestOptions, ResolvedOptions } from './manager/options.ts';
export type { RawTask, RequestManager, SchemaSubManager, SubManager } from './manager/request-manager.ts';
export { type AuthOptions, basic, bearer, type Provider, token } from './plugins/auth/auth.ts';
export { type CurlOptions, curl } from './plugins/curl/curl.ts';
export { type CurlRequest, type ToCurlOptions, toCurl } from './plugins/curl/to-curl.ts';
export { dedupe } from './plugins/dedupe/dedupe.ts';
export { jsonHeaders } from './plugins/json-headers/json-headers.ts';
export type { Line, LineEvent, LineState } from './plugins/line/line.ts';
export {
  type LineDecision,
  type LinePlugin,
  type LineVerdict,
  type StopTheLineOptions,
  stopTheLine,
} from './plugins/line/stop-the-line.ts';
export type { Connectivity } from './plugins/reachability/monitor.ts';
export {
  type ReachabilityOptions,
  type ReachabilityPlugin,
  reachability,
} from './plugins/reachability/reachability.ts';
export { type RetryContext, type RetryOptions, retry } from './plugins/retry/retry.ts';
export { type StatusCodeOptions, statusCode } from './plugins/status-code/status-code.ts';
export { type ThrottleOptions, throttle } from './plugins/throttle/throttle.ts';
export { type OAuth2RefreshOptions, oauth2Refresh } from './plugins/token-refresh/oauth2-refresh.ts';
export {
  type SharedTokenStore,
  sharedTokenStore,
  type TokenBackend,
} from './plugins/token-refresh/shared-token-store.ts';
export { type TokenRefreshOptions, tokenRefresh } from './plugins/token-refresh/token-refresh.ts';
export type { LockedTokenStore } from './plugins/token-refresh/token-store.ts';
export {
  type MemoryTokenStore,
  memoryTokenStore,
  type TokenStore,
  type Tokens,
} from './plugins/token-refresh/token-store.ts';
export { redactBody } from './redact/body.ts';
export { redactHeader } from './redact/headers.ts';
export { redactUrl, secretsOf } from './redact/secrets.ts';
export { redactValue } from './redact/value.ts';
export type { BodyInput } from './request/body.ts';
export { acceptsCredentials, confine, isConfined } from './request/credentials.ts';
export type { UrlInput, UrlParts } from './request/url.ts';
export { BodyCollector } from './transport/body-collector.ts';
export { type KyTransportOptions, kyTransport } from './transport/ky-transport.ts';
export { withUploadProgress } from './transport/upload-progress.ts';
