/** Quotes a word for any POSIX shell. Nothing is special between single quotes but the quote itself. */
export function quote(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** A command that writes exactly these bytes. It is printable ASCII, so a terminal shows it as it is. */
export function printf(bytes: Iterable<number>): string {
  let format = '';
  for (const byte of bytes) {
    const char = String.fromCharCode(byte);
    // A leading dash would be read as an option.
    const isPlain = /[ -~]/.test(char) && !/[\\%']/.test(char) && (format !== '' || char !== '-');
    format += isPlain
      ? char
      : char === '\n'
        ? '\\n'
        : char === '\r'
          ? '\\r'
          : `\\${byte.toString(8).padStart(3, '0')}`;
  }
  return `printf '${format}'`;
}
