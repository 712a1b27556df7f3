function main(size) {
  let total = 0n;
  for (let i = 0; i < size; i++) {
    let row = 0;
    for (let j = 0; j < size; j++) row += i * j;
    total += BigInt(row) ** 2n;
  }
  console.log(`${total}`);
}

main(Number(process.argv[2]));
