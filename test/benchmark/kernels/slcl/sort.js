function quicksort(items, low, high) {
  if (low >= high) return;
  const pivot = items[high];
  let split = low;
  for (let i = low; i < high; i++) {
    if (items[i] >= pivot) continue;
    const item = items[i];
    items[i] = items[split];
    items[split++] = item;
  }
  items[high] = items[split];
  items[split] = pivot;
  quicksort(items, low, split - 1);
  quicksort(items, split + 1, high);
}

const size = Number(process.argv[2]);
const items = [];
for (let i = 0, seed = 1; i < size; i++) items.push((seed = (seed * 75) % 9999991));
quicksort(items, 0, size - 1);
console.log(`${items[0]} ${items[1000]} ${items.at(-1)}`);
