/* global test, __filename */
const demo = require('../demo.json');

// Copied once for each source, under that source's name.
const { useEntries } = require(`./out/${require('node:path').basename(__filename, '.test.js')}.js`);

test('the entries work under Jest', () => useEntries(demo), 60_000);
