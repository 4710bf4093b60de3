// Writes the server's OpenAPI document and the types made from it. With --check, fails if either is stale.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import openapiTS, { astToString, COMMENT_HEADER } from 'openapi-typescript';

const cli = fileURLToPath(new URL('../../../apps/server/dist/cli.js', import.meta.url));
const document = execFileSync(process.execPath, [cli, 'openapi'], {
  encoding: 'utf8',
  maxBuffer: 2 ** 24,
});
const types = await openapiTS(JSON.parse(document), { defaultNonNullable: false });

const outputs = { 'openapi.json': document, 'api.ts': COMMENT_HEADER + astToString(types) };

for (const [name, content] of Object.entries(outputs)) {
  const file = new URL(`../src/generated/${name}`, import.meta.url);
  if (!process.argv.includes('--check')) {
    writeFileSync(file, content);
  } else if (!existsSync(file) || readFileSync(file, 'utf8') !== content) {
    console.error(
      `packages/sdk/src/generated/${name} is stale. Run \`npm run generate\`, and commit the result.`,
    );
    process.exitCode = 1;
  }
}
