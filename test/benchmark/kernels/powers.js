function main(size) {
  const modulus = 1000003;
  let total = 0;
  for (let n = 1; n <= size; n++) {
    let power = 1,
      base = n % modulus;
    for (let exponent = n; exponent > 0; exponent = Math.trunc(exponent / 2)) {
      if (exponent % 2 === 1) power = (power * base) % modulus;
      base = (base * base) % modulus;
    }
    total = (total + power) % modulus;
  }
  console.log(`${total}`);
}

main(Number(process.argv[2]));
