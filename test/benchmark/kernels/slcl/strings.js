function countSevens(rounds) {
  let count = 0;
  for (let round = 1; round <= rounds; round++) {
    let text = "";
    for (let i = 1; i <= 1000; i++) text += `${i * round},`;
    for (let i = 0; i < text.length; i++) if (text[i] === "7") count++;
  }
  return count;
}
console.log(String(countSevens(Number(process.argv[2]))));
