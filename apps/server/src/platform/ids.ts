import { v7 } from 'uuid';

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function newId(): string {
  return v7();
}

/** Postgres raises an error on a malformed uuid, where the answer should be "not found". */
export function isUuid(text: string): boolean {
  return UUID.test(text);
}

export function isApplicationId(text: string): boolean {
  return /^app_[0-9a-z]{1,32}$/.test(text);
}
