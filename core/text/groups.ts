/** Adds an item to the list under a key, starting the list if need be. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

/** The value under a key, made on first use. */
export function cached<Key, Item>(
  store: { get(key: Key): Item | undefined; set(key: Key, item: Item): unknown },
  key: Key,
  make: (key: Key) => Item,
): Item {
  let item = store.get(key);
  if (item === undefined) store.set(key, (item = make(key)));
  return item;
}
