"""For each line, prints the length of the number that starts it: 0 if some other
value does, and -1 if the line is not valid in the language named by the argument."""

import ast
import json
import re
import sys
import tomllib
import warnings

# The rest of an expression, for each keyword that a text may end in.
SURROUNDINGS = [("(", ")"), ("(", " x)"), ("(", " x else x)"), ("(x if ", " x)"), ("(", " x in x)"), ("(", " in x)")]


def python(text):
    for before, after in SURROUNDINGS:
        try:
            tree = ast.parse(before + text + after)
        except SyntaxError:
            continue
        for node in ast.walk(tree):
            if isinstance(node, ast.Constant) and node.col_offset == len(before):
                return 0 if node.value is ... else node.end_col_offset - len(before)
    return -1


def read_json(text):
    json.loads("[" + text + "]")
    return json.JSONDecoder().raw_decode(text)[1]


def toml(text):
    first = tomllib.loads("a = [" + text + "\n]")["a"][0]
    if not isinstance(first, (int, float)):
        return 0
    return len(re.split("[ ,#]", text)[0])


warnings.simplefilter("ignore")
measure = {"python": python, "json": read_json, "toml": toml}[sys.argv[1]]
for line in sys.stdin.read().splitlines():
    try:
        print(measure(line))
    except ValueError:
        print(-1)
