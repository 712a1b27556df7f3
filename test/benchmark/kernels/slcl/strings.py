import sys


def count_sevens(rounds):
    count = 0
    for round in range(1, rounds + 1):
        text = ""
        for i in range(1, 1001):
            text += str(i * round) + ","
        for i in range(len(text)):
            if text[i] == "7":
                count += 1
    return count


print(count_sevens(int(sys.argv[1])))
