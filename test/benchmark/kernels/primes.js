function main(size) {
  let count = 0;
  for (let n = 2; n < size; n++) {
    let isPrime = true;
    for (let d = 2; isPrime && d * d <= n; d++) if (n % d === 0) isPrime = false;
    if (isPrime) count++;
  }
  console.log(`${count}`);
}

main(Number(process.argv[2]));
