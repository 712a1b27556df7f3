function main(size) {
  let total = 0n;
  for (let round = 0; round < size; round++) {
    let a = BigInt(round),
      b = 1n;
    for (let n = 0; n < 500; n++) {
      const next = a + b;
      a = b;
      b = next;
    }
    total += a;
  }
  console.log(`${total}`);
}

main(Number(process.argv[2]));
