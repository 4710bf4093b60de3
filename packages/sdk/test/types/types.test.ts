import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

test('the compiler makes a caller narrow each step and state, and checks fields and codes', () => {
  const { options } = ts.getParsedCommandLineOfConfigFile(
    join(import.meta.dirname, '../../tsconfig.json'),
    {},
    ts.sys,
  );
  const file = join(import.meta.dirname, 'usage.ts');
  const program = ts.createProgram([file], options);
  const source = program.getSourceFile(file);

  expect(source.text).toContain('@ts-expect-error');
  expect(
    ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, source), ts.createCompilerHost(options)),
  ).toBe('');
});
