export { type LoggingOptions, logging } from './logging.ts';
