import Type, {
  type Static,
  type TArray,
  type TObject,
  type TOptional,
  type TSchema,
  type TUnsafe,
} from 'typebox';
import type { Page, PageRequest } from '../../core/paging.js';
import { Enum } from '../http/schemas.js';

const DEFAULT_TAKE = 20;

const PageFields = {
  page: Type.Optional(Type.Integer({ minimum: 1, maximum: 1_000_000, default: 1 })),
  take: Type.Optional(Type.Integer({ minimum: 1, maximum: 100, default: DEFAULT_TAKE })),
  q: Type.Optional(
    Type.String({ maxLength: 254, description: 'Matches anywhere in the text, in any case' }),
  ),
  order: Type.Optional(
    Enum(['asc', 'desc', 'ASC', 'DESC'], {
      description: 'Newest first by default, and A to Z for a name',
    }),
  ),
};

const Pagination = Type.Object({
  page: Type.Integer(),
  take: Type.Integer(),
  item_count: Type.Integer({ description: 'On all pages together' }),
  page_count: Type.Integer(),
  has_previous_page: Type.Boolean(),
  has_next_page: Type.Boolean(),
});

/** The query fields of a paged list. */
export function pageFields<const Sort extends string = never>(
  ...sorts: Sort[]
): typeof PageFields & { sort_by: TOptional<TUnsafe<NoInfer<Sort> | 'created_at'>> } {
  return { ...PageFields, sort_by: Type.Optional(Enum(['created_at' as const, ...sorts])) };
}

export function Paged<T extends TSchema>(
  item: T,
): TObject<{ items: TArray<T>; pagination: typeof Pagination }> {
  return Type.Object(
    { items: Type.Array(item), pagination: Pagination },
    { description: 'One page' },
  );
}

export function pageRequest<Sort extends string>(
  query: Static<TObject<typeof PageFields>> & { sort_by?: Sort | 'created_at' },
): PageRequest<Sort> {
  const { page = 1, take = DEFAULT_TAKE, q: search, sort_by: sortBy, order } = query;
  return {
    page,
    take,
    search,
    sortBy,
    order: order && (order.toLowerCase() === 'asc' ? 'asc' : 'desc'),
  };
}

export function presentPage<Item, Shown>(
  { items, page, take, total }: Page<Item>,
  present: (item: Item) => Shown,
): { items: Shown[]; pagination: Static<typeof Pagination> } {
  const pageCount = Math.ceil(total / take);
  return {
    items: items.map((item) => present(item)),
    pagination: {
      page,
      take,
      item_count: total,
      page_count: pageCount,
      has_previous_page: page > 1,
      has_next_page: page < pageCount,
    },
  };
}
