function main(size) {
  let total = 0;
  for (let n = 1; n <= size; n++) {
    let root = n,
      next = Math.trunc((n + 1) / 2);
    while (next < root) {
      root = next;
      next = Math.trunc((root + Math.trunc(n / root)) / 2);
    }
    total += root;
  }
  console.log(`${total}`);
}

main(Number(process.argv[2]));
