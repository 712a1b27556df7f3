import sys


def main(size):
    modulus, total = 1000003, 0
    for n in range(1, size + 1):
        power, base, exponent = 1, n % modulus, n
        while exponent > 0:
            if exponent % 2 == 1:
                power = power * base % modulus
            base = base * base % modulus
            exponent //= 2
        total = (total + power) % modulus
    print(total)


main(int(sys.argv[1]))
