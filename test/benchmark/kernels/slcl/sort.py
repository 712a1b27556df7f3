import sys


def quicksort(items, low, high):
    if low >= high:
        return
    pivot = items[high]
    split = low
    for i in range(low, high):
        if items[i] < pivot:
            items[i], items[split] = items[split], items[i]
            split += 1
    items[high] = items[split]
    items[split] = pivot
    quicksort(items, low, split - 1)
    quicksort(items, split + 1, high)


size = int(sys.argv[1])
items = []
seed = 1
for i in range(size):
    seed = seed * 75 % 9999991
    items.append(seed)
quicksort(items, 0, size - 1)
print(items[0], items[1000], items[-1])
