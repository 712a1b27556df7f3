function countPrimes(limit) {
  const isPrime = new Array(limit + 1).fill(true);
  let count = 0;
  for (let n = 2; n <= limit; n++) {
    if (!isPrime[n]) continue;
    count++;
    for (let multiple = n * n; multiple <= limit; multiple += n) isPrime[multiple] = false;
  }
  return count;
}
console.log(String(countPrimes(Number(process.argv[2]))));
