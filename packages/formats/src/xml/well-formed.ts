import { type HttpRequest, RequestError } from '@stopline/core';
import { type EntityResolver, PREDEFINED } from '../markup/entities.ts';
import type { StartTag, Token } from '../markup/tokens.ts';
import { NAME } from '../markup/xml-tokens.ts';

// The rules of XML 1.0 that the tokenizer, which is made for sloppy markup too, does not enforce.

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML forbids
const FORBIDDEN_CHARACTER = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const ATTRIBUTE = new RegExp(`[ \\t\\n]+${NAME}[ \\t\\n]*=[ \\t\\n]*(?:"[^<"]*"|'[^<']*')`, 'y');
const END_OF_TAG = /[ \t\n]*\/?>/y;
const REFERENCE = new RegExp(`&(?:#(\\d+|x[\\da-fA-F]+);|(${NAME});)?`, 'g');
const INSTRUCTION_TARGET = new RegExp(`^<\\?(${NAME})(?:[ \\t\\n]|\\?>$)`);

export interface XmlChecker {
  /** A `decoding` error that gives the line and column. It never quotes the text, which may hold a secret. */
  invalid(fault: string, position: number): RequestError;
  checkToken(token: Token): void;
  /** Decodes the references in a text that stands at this position. */
  decode(raw: string, position: number, resolveEntity: EntityResolver): string;
}

export function createXmlChecker(source: string, request: HttpRequest): XmlChecker {
  function invalid(fault: string, position: number): RequestError {
    const lines = source.slice(0, position).split('\n');
    const where = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
    return new RequestError(request, 'decoding', `the XML is not valid: ${fault} (${where})`);
  }

  function checkStartTag({ name, attributes, start }: StartTag): void {
    const seen = new Set<string>();
    let position = start + 1 + name.length;
    for (const attribute of attributes) {
      ATTRIBUTE.lastIndex = position;
      if (!ATTRIBUTE.test(source))
        throw invalid(`an attribute of <${name}> is not written as name="value"`, position);
      if (seen.has(attribute.name))
        throw invalid(`<${name}> has the attribute ${attribute.name} twice`, position);
      seen.add(attribute.name);
      position = ATTRIBUTE.lastIndex;
    }
    END_OF_TAG.lastIndex = position;
    if (!END_OF_TAG.test(source)) throw invalid(`the tag <${name}> does not end with > or />`, position);
  }

  function checkToken(token: Token): void {
    const { kind, start, end } = token;
    const raw = source.slice(start, end);
    const forbidden = raw.search(FORBIDDEN_CHARACTER);
    if (forbidden >= 0) throw invalid('it holds a control character', start + forbidden);
    if (kind === 'startTag') checkStartTag(token);
    if (kind === 'text' && raw[0] === '<')
      throw invalid('a < starts no complete tag, comment or CDATA section', start);
    if (kind === 'text' && raw.includes(']]>')) throw invalid(']]> stands outside of a CDATA section', start);
    if (kind === 'comment' && raw.slice('<!--'.length, -'->'.length).includes('--'))
      throw invalid('a comment holds --', start);
    if (kind === 'instruction') {
      const target = INSTRUCTION_TARGET.exec(raw)?.[1];
      if (!target) throw invalid('a processing instruction has no name', start);
      if (start > 0 && /^xml$/i.test(target)) throw invalid('the XML declaration is not at the start', start);
    }
  }

  function decode(raw: string, position: number, resolveEntity: EntityResolver): string {
    if (!raw.includes('&')) return raw;
    return raw.replace(
      REFERENCE,
      (_, number: string | undefined, name: string | undefined, offset: number) => {
        const text = name ? (PREDEFINED.get(name) ?? resolveEntity(name)) : number && characterOf(number);
        if (text !== undefined) return text;
        const fault = name
          ? `the entity &${name}; is not declared`
          : number
            ? `&#${number.slice(0, 12)}; is not a character that XML allows`
            : 'an & starts no reference';
        throw invalid(fault, position + offset);
      },
    );
  }

  return { invalid, checkToken, decode };
}

function characterOf(number: string): string | undefined {
  const code = Number(number.replace('x', '0x'));
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
  const character = String.fromCodePoint(code);
  return FORBIDDEN_CHARACTER.test(character) ? undefined : character;
}
