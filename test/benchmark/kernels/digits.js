function main(size) {
  let palindromes = 0,
    digitSum = 0;
  for (let n = 0; n < size; n++) {
    let reversed = 0;
    for (let rest = n; rest > 0; rest = Math.trunc(rest / 10)) {
      const digit = rest % 10;
      reversed = reversed * 10 + digit;
      digitSum += digit;
    }
    if (reversed === n) palindromes++;
  }
  console.log(`${palindromes} ${digitSum}`);
}

main(Number(process.argv[2]));
