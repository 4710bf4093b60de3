import { readFileSync } from 'node:fs';

const { useEveryEntry } = await import(process.argv[2]);
await useEveryEntry(JSON.parse(readFileSync('demo.json', 'utf8')));
