import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm';

export interface PageRequest<Sort extends string = never> {
  /** From 1. */
  page: number;
  take: number;
  /** Matches anywhere in the text, whatever its case. */
  search?: string;
  sortBy?: Sort | 'created_at';
  order?: 'asc' | 'desc';
}

export interface Page<Item> {
  items: Item[];
  page: number;
  take: number;
  total: number;
}

export interface Listing<Sort extends string> {
  /** The SQL expression that is searched. To use a trigram index it must be spelt as the index spells it. */
  searchIn: string;
  /** The column behind each name that can be sorted by. */
  sorts: Record<Sort | 'created_at', string>;
  /** Unique, so that no row is on two pages. */
  tieBreaker: string;
}

/** For a list that spans several values of the column with which its indexes begin. */
export interface Spread {
  column: string;
  /** A SELECT of those values. */
  values: string;
}

function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

/** Newest first by default, and A to Z when sorted by anything else. */
export async function paginate<Item extends ObjectLiteral, Sort extends string>(
  query: SelectQueryBuilder<Item>,
  { searchIn, sorts, tieBreaker }: Listing<Sort>,
  { page, take, search, sortBy = 'created_at', order }: PageRequest<NoInfer<Sort>>,
  spread?: Spread,
): Promise<Page<Item>> {
  const words = search?.trim();
  if (words) query.andWhere(`(${searchIn}) ILIKE :search`, { search: `%${escapeLike(words)}%` });
  const all = query.clone();

  const direction =
    (order ?? (sortBy === 'created_at' ? 'desc' : 'asc')) === 'asc' ? 'ASC' : 'DESC';
  query.orderBy(sorts[sortBy], direction).addOrderBy(tieBreaker, direction);
  if (spread) {
    // An index is in order only within one value, so the page is picked from the first rows of each.
    const firsts = query
      .clone()
      .select(tieBreaker)
      .andWhere(`${spread.column} = part.value`)
      .limit(page * take);
    query.where(
      `${tieBreaker} = ANY(ARRAY(SELECT firsts.* FROM (${spread.values}) part(value), LATERAL (${firsts.getQuery()}) firsts))`,
    );
  }
  const skipped = (page - 1) * take;
  const items = await query.offset(skipped).limit(take).getMany();
  // A last page gives the count away, which spares most searches a second pass over the index.
  const isLast = items.length < take && (items.length > 0 || page === 1);
  return { items, page, take, total: isLast ? skipped + items.length : await all.getCount() };
}

/** For what has a name, and is few enough to be searched with no index. */
export function namedListing(alias: string, alsoSearch: string): Listing<'name'> {
  return {
    searchIn: `${alias}.name || ' ' || ${alias}.${alsoSearch}`,
    sorts: { created_at: `${alias}.createdAt`, name: `${alias}.name` },
    tieBreaker: `${alias}.id`,
  };
}
