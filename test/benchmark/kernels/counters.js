function main(size) {
  let total = 0;
  for (let n = 0; n < size; n++) total += n;
  console.log(`${total}`);
}

main(Number(process.argv[2]));
