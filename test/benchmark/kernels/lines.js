function main(size) {
  for (let n = 0; n < size; n++) console.log(`${n} is even: ${n % 2 === 0 ? "verum" : "falsum"}`);
}

main(Number(process.argv[2]));
