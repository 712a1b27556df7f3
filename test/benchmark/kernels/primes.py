import sys


def main(size):
    count = 0
    for n in range(2, size):
        is_prime, d = True, 2
        while is_prime and d * d <= n:
            if n % d == 0:
                is_prime = False
            d += 1
        count += is_prime
    print(count)


main(int(sys.argv[1]))
