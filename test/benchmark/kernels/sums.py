import sys


def main(size):
    total = 0
    for i in range(size):
        for j in range(size):
            for k in range(size):
                total = total + i * j - k
    print(total)


main(int(sys.argv[1]))
