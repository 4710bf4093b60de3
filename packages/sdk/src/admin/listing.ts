import { unwrap } from '../http/responses.js';
import type { ItemOf, Operation, QueryOf, ResultOf } from '../wire.js';

/** Await it for one page, or `for await` over it for the items of that page and of all after it. */
export type Listing<Op extends Operation> = PromiseLike<ResultOf<Op>> & AsyncIterable<ItemOf<Op>>;

export type List<Op extends Operation> = (query?: QueryOf<Op>) => Listing<Op>;

interface AnyPage<Item> {
  items: Item[];
  pagination: { page: number; has_next_page: boolean } | { next_cursor: string | null };
}

function positionAfter({
  pagination,
}: AnyPage<unknown>): { page: number } | { cursor: string } | null {
  if ('page' in pagination) return pagination.has_next_page ? { page: pagination.page + 1 } : null;
  return pagination.next_cursor === null ? null : { cursor: pagination.next_cursor };
}

/** How one kind of page holds its items, and the query that leads to the next page. */
interface Paging<Page, Item> {
  itemsOf: (page: Page) => Item[];
  positionAfter: (page: Page, first: Page) => object | null;
}

type GetPage<Query, Page> = (query: Query | undefined) => Promise<{ data?: Page }>;

/** For the lists that have `items` and `pagination`. */
export function listOf<Query extends object, Page extends AnyPage<{ id: string }>>(
  getPage: GetPage<Query, Page>,
): (query?: Query) => PromiseLike<Page> & AsyncIterable<Page['items'][number]> {
  return pagedBy(getPage, { itemsOf: ({ items }) => items, positionAfter });
}

/** Turns the request for one page into a list. Nothing is sent until it is awaited or iterated. */
export function pagedBy<Query extends object, Page, Item extends { id: string }>(
  getPage: GetPage<Query, Page>,
  paging: Paging<Page, Item>,
): (query?: Query) => PromiseLike<Page> & AsyncIterable<Item> {
  return (query) => {
    const load = (position?: object): Promise<Page> =>
      unwrap(getPage({ ...query, ...position } as Query)) as Promise<Page>;
    let first: Promise<Page> | undefined;
    return {
      then: (onPage, onError) => (first ??= load()).then(onPage, onError),
      async *[Symbol.asyncIterator](): AsyncIterator<Item> {
        let page = await (first ??= load());
        // A row that is added meanwhile pushes the end of one page onto the next.
        let seen = new Set<string>();
        for (;;) {
          const items = paging.itemsOf(page);
          yield* items.filter(({ id }) => !seen.has(id));
          const position = paging.positionAfter(page, await first);
          if (!position) return;
          seen = new Set(items.map(({ id }) => id));
          page = await load(position);
        }
      },
    };
  };
}
