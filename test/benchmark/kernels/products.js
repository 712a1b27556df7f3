function main(size) {
  let total = 0;
  for (let i = 1; i <= size; i++) for (let j = 1; j <= i; j++) total += i * j;
  console.log(`${total}`);
}

main(Number(process.argv[2]));
