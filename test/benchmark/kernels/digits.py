import sys


def main(size):
    palindromes = digit_sum = 0
    for n in range(size):
        rest, mirrored = n, 0
        while rest > 0:
            digit = rest % 10
            mirrored = mirrored * 10 + digit
            digit_sum += digit
            rest //= 10
        palindromes += mirrored == n
    print(palindromes, digit_sum)


main(int(sys.argv[1]))
