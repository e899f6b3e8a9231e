// What the server shares with the engine. It is not published.

export { nearest } from './keys.ts';
