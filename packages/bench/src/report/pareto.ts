/** The items that no other beats on both counts, by rising cost. Lower is better for both. */
export function paretoFront<Item>(
  items: readonly Item[],
  cost: (item: Item) => number,
  loss: (item: Item) => number,
): Item[] {
  const front: Item[] = [];
  for (const item of items.toSorted((first, second) => cost(first) - cost(second) || loss(first) - loss(second))) {
    const last = front.at(-1);
    if (last === undefined || loss(item) < loss(last)) front.push(item);
  }
  return front;
}
