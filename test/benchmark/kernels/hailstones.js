function main(size) {
  let total = 0;
  for (let start = 1; start < size; start++) {
    for (let n = start; n > 1; n = n % 2 === 0 ? n / 2 : 3 * n + 1) total += n;
  }
  console.log(`${total}`);
}

main(Number(process.argv[2]));
