function main(size) {
  let count = 0;
  for (let a = 1; a <= size; a++) {
    for (let b = a; b <= size; b++) {
      for (let c = b; c <= size; c++) if (a * a + b * b === c * c) count++;
    }
  }
  console.log(`${count}`);
}

main(Number(process.argv[2]));
