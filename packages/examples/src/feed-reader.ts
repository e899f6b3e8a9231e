// Usage: npx tsx packages/examples/src/feed-reader.ts feeds.db URL…
import sqlite from 'node-sqlite3-wasm';
import { createRequestManager, retry, throttle } from 'stopline';
import { type Feed, feed } from 'stopline/xml';

const [file, ...urls] = process.argv.slice(2);
if (!file) throw new Error('Give a database file, and the URLs of the feeds to fetch into it');

const database = new sqlite.Database(file);

function store(url: string, { title, entries }: Feed): void {
  const upsert = `
    INSERT INTO entries VALUES (?, ?, ?, ?, ?, ?, ?)
    ON CONFLICT (feed_url, id) DO UPDATE SET
      feed_title = excluded.feed_title, title = excluded.title, link = excluded.link,
      updated = excluded.updated, content = excluded.content`;
  database.exec('BEGIN');
  for (const entry of entries) {
    database.run(upsert, [
      url,
      entry.id,
      title,
      entry.title,
      entry.link ?? null,
      entry.updated?.toISOString() ?? null,
      entry.content,
    ]);
  }
  database.exec('COMMIT');
}

try {
  database.exec(`
    CREATE TABLE IF NOT EXISTS entries (
      feed_url TEXT, id TEXT, feed_title TEXT, title TEXT, link TEXT, updated TEXT, content TEXT,
      PRIMARY KEY (feed_url, id))`);

  const feeds = createRequestManager({ plugins: [retry(), throttle({ concurrency: 8 })] }).custom(feed());
  // A `URL`, since a colon in a string could be taken for a parameter.
  const fetching = urls.map(async (url) =>
    store(url, await feeds.get(URL.canParse(url) ? new URL(url) : url)),
  );
  for (const result of await Promise.allSettled(fetching)) {
    if (result.status === 'fulfilled') continue;
    console.error((result.reason as Error).message);
    process.exitCode = 1;
  }

  for (const row of database.all('SELECT * FROM entries ORDER BY updated DESC NULLS LAST, title')) {
    const line = `${`${row.updated ?? ''}`.slice(0, 10).padEnd(10)}  ${row.feed_title}: ${row.title}  ${row.link ?? ''}`;
    // A feed's text must not steer the terminal.
    console.log(line.replace(/\p{Cc}/gu, ' ').trimEnd());
  }
} finally {
  database.close();
}
