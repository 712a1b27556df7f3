import sys


def main(size):
    models = 0
    for row in range(size):
        p, q, r = row % 2 == 1, row // 2 % 2 == 1, row // 64 % 2 == 1
        s, t, u = row // 1024 % 2 == 1, row // 32768 % 2 == 1, row // 1048576 % 2 == 1
        if ((not p or q) and (r or not s)) == (t != u):
            models += 1
    print(models)


main(int(sys.argv[1]))
