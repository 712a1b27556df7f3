function main(size) {
  let best = 0,
    bestStart = 0;
  for (let start = 1; start < size; start++) {
    let n = start,
      steps = 0;
    while (n !== 1) {
      n = n % 2 === 0 ? n / 2 : 3 * n + 1;
      steps++;
    }
    if (steps > best) {
      best = steps;
      bestStart = start;
    }
  }
  console.log(`${bestStart} ${best}`);
}

main(Number(process.argv[2]));
