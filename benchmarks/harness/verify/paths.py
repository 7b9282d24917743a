"""The answers to the path queries, from the table of people."""
import numpy as np

from . import output

BASE = "http://example.org/"
AGE, COUNTRY, FRIENDS = 0, 1, slice(2, None)
GERMANY = 0


def friends_of_friends(people, start=0, age=30):
    """From person `start`, through someone of `age` or more, to someone in Germany."""
    return [f"{BASE}Person{start}\t{BASE}knows\t{BASE}Person{near}\t{BASE}knows\t{BASE}Person{far}"
            for near in people[start, FRIENDS] if people[near, AGE] >= age
            for far in people[near, FRIENDS] if people[far, COUNTRY] == GERMANY]


def within(people, depth, start=0):
    seen = np.arange(len(people)) == start
    for _ in range(depth):
        seen[people[seen, FRIENDS]] = True
    return [str(np.count_nonzero(seen) - 1)]


def employers_of_german_friends(people):
    """Everyone has one employer, so there is a path for each link to someone in Germany."""
    return [str(np.count_nonzero((people[:, COUNTRY] == GERMANY)[people[:, FRIENDS]]))]


def matches(expected):
    def check(folder):
        lines = sorted(output.content(folder).decode().splitlines())
        output.require(lines == sorted(expected),
                       f"{len(lines)} lines from {lines[:1]}, not {len(expected)} "
                       f"from {sorted(expected)[:1]}")
    return check
