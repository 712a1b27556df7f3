function main(size) {
  let total = 0;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      for (let k = 0; k < size; k++) total = total + i * j - k;
    }
  }
  console.log(`${total}`);
}

main(Number(process.argv[2]));
