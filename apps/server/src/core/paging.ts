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

function escapeLike(text: string): string {
  return text.replace(/[\\%_]/g, '\\$&');
}

/** Newest first by default, and A to Z when sorted by anything else. */
export async function paginate<Item extends ObjectLiteral, Sort extends string>(
  query: SelectQueryBuilder<Item>,
  { searchIn, sorts, tieBreaker }: Listing<Sort>,
  { page, take, search, sortBy = 'created_at', order }: PageRequest<NoInfer<Sort>>,
): Promise<Page<Item>> {
  const words = search?.trim();
  if (words) query.andWhere(`(${searchIn}) ILIKE :search`, { search: `%${escapeLike(words)}%` });
  const total = await query.getCount();

  const direction =
    (order ?? (sortBy === 'created_at' ? 'desc' : 'asc')) === 'asc' ? 'ASC' : 'DESC';
  const items = await query
    .orderBy(sorts[sortBy], direction)
    .addOrderBy(tieBreaker, direction)
    .offset((page - 1) * take)
    .limit(take)
    .getMany();
  return { items, page, take, total };
}

/** For what has a name, and is few enough to be searched with no index. */
export function namedListing(alias: string, alsoSearch: string): Listing<'name'> {
  return {
    searchIn: `${alias}.name || ' ' || ${alias}.${alsoSearch}`,
    sorts: { created_at: `${alias}.createdAt`, name: `${alias}.name` },
    tieBreaker: `${alias}.id`,
  };
}
