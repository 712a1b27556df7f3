function main(size) {
  let total = 0;
  for (let n = 1; n <= size; n++) {
    for (let d = 1; d * d <= n; d++) {
      if (n % d === 0) {
        total += d;
        if (d * d !== n) total += n / d;
      }
    }
  }
  console.log(`${total}`);
}

main(Number(process.argv[2]));
