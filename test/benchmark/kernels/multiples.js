function main(size) {
  let total = 0;
  for (let n = 0; n < size; n++) if (n % 3 === 0 || n % 5 === 0) total += n;
  console.log(`${total}`);
}

main(Number(process.argv[2]));
