function main(size) {
  let a = 0n,
    b = 1n;
  for (let n = 0; n < size; n++) {
    const next = a + b;
    a = b;
    b = next;
  }
  console.log(`${a}`);
}

main(Number(process.argv[2]));
