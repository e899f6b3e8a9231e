export { type Interception, type InterceptOptions, interceptRequests } from './intercept-requests.ts';
