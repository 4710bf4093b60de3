/* global test */
const demo = require('../demo.json');
const { useEveryEntry } = require('./out/entries.js');

test('every entry works under Jest with no configuration', () => useEveryEntry(demo), 60_000);
