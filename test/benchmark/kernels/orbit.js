function main(size) {
  let x = 5,
    steps = 1;
  while (x !== 1) {
    x = (x * 5) % size;
    steps++;
  }
  console.log(`${steps}`);
}

main(Number(process.argv[2]));
