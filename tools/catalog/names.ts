// Lists of things with names, which PowerShell compares without regard to case.
import { sameName } from '../../core/text/words.ts';

export function findNamed<T extends { name: string }>(items: readonly T[] | undefined, name: string): T | undefined {
  return items?.find((item) => sameName(item.name, name));
}

export function hasName(names: readonly string[] | undefined, name: string): boolean {
  return names?.some((each) => sameName(each, name)) ?? false;
}

/** The first of each name. */
export function distinctByName<T extends { name: string }>(items: T[]): T[] {
  return items.filter((item) => findNamed(items, item.name) === item);
}
