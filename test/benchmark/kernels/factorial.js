function main(size) {
  let product = 1n;
  for (let n = 1; n <= size; n++) product *= BigInt(n);
  console.log(`${product}`);
}

main(Number(process.argv[2]));
