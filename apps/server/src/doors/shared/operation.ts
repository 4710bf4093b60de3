/** How a group of routes is named in the OpenAPI document. */
export interface Naming {
  tag: string;
  /** Starts each operation id. */
  idPrefix: string;
}

export function operation(
  { tag, idPrefix }: Naming,
  name: string,
  summary: string,
): { tags: string[]; operationId: string; summary: string } {
  return { tags: [tag], operationId: idPrefix + name, summary };
}
