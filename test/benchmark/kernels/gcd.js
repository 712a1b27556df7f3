function main(size) {
  let total = 0;
  for (let i = 1; i <= size; i++) {
    for (let j = 1; j <= size; j++) {
      let a = i,
        b = j;
      while (b !== 0) {
        const rest = a % b;
        a = b;
        b = rest;
      }
      total += a;
    }
  }
  console.log(`${total}`);
}

main(Number(process.argv[2]));
