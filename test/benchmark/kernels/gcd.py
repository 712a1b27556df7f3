import sys


def main(size):
    total = 0
    for i in range(1, size + 1):
        for j in range(1, size + 1):
            a, b = i, j
            while b != 0:
                a, b = b, a % b
            total += a
    print(total)


main(int(sys.argv[1]))
