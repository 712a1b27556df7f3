function main(size) {
  let models = 0;
  for (let row = 0; row < size; row++) {
    const p = row % 2 === 1,
      q = Math.trunc(row / 2) % 2 === 1,
      r = Math.trunc(row / 64) % 2 === 1;
    const s = Math.trunc(row / 1024) % 2 === 1,
      t = Math.trunc(row / 32768) % 2 === 1,
      u = Math.trunc(row / 1048576) % 2 === 1;
    if (((!p || q) && (r || !s)) === (t !== u)) models++;
  }
  console.log(`${models}`);
}

main(Number(process.argv[2]));
