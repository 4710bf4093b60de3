import type { IncomingMessage } from 'node:http';

const FIRST_SEGMENT = /^\/([^/?#]*)/;

/** Lets a proxy that serves Canopy under a path, such as `/id`, pass that path on or strip it. */
export class PathPrefix {
  private readonly roots = new Set<string>();

  constructor(private readonly prefix: string) {}

  noteRoute(url: string): void {
    this.roots.add(FIRST_SEGMENT.exec(url)?.[1] ?? '');
  }

  /** Only when a route's path follows, because the prefix may be one of ours, such as `/auth`. */
  strip({ url = '/' }: IncomingMessage): string {
    if (!this.prefix || !url.startsWith(`${this.prefix}/`)) return url;
    const rest = url.slice(this.prefix.length);
    return this.roots.has(FIRST_SEGMENT.exec(rest)?.[1] ?? '') ? rest : url;
  }
}
