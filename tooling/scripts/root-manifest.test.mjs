import { describe, expect, it } from 'vitest';
import { readManifest, rootDir, serverDir } from './workspace.mjs';

const root = readManifest(rootDir);

describe('the root package.json', () => {
  it("has the server's dependencies, which an install from git needs", () => {
    expect(
      root.dependencies,
      'Run `node tooling/scripts/sync-dependencies.mjs`, then `pnpm install`',
    ).toEqual(readManifest(serverDir).dependencies);
  });

  it('has no workspace: range, on which npm would fail while installing from git', () => {
    const ranges = Object.values({ ...root.dependencies, ...root.devDependencies });
    expect(ranges.filter((range) => range.startsWith('workspace:'))).toEqual([]);
  });

  it('installs and runs tasks with the same pnpm', () => {
    expect(root.packageManager).toBe(`pnpm@${root.devDependencies.pnpm}`);
  });
});
