import { readFileSync } from 'node:fs';

const { useEntries } = await import(process.argv[2]);
await useEntries(JSON.parse(readFileSync('demo.json', 'utf8')));
