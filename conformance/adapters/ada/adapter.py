"""Asks GNAT, by declaring each text as a named number of one package."""
import json
import pathlib
import re
import subprocess
import sys
import tempfile
from fractions import Fraction

sys.set_int_max_str_digits(0)

# Anything else has an operator or a name in it, and might pass as an expression.
ONE_WORD = re.compile(r"[-+]?[0-9._#:](\w|[.#:]|(?<=[eE])[-+])*", re.ASCII)


def compile_package(texts, *flags):
    """Declares texts[n] as Nn, one a line from the second line on."""
    lines = [f"N{n} : constant := {text};" for n, text in texts.items()]
    with tempfile.TemporaryDirectory() as folder:
        source = "\n".join(["package P is", *lines, "end P;", ""])
        pathlib.Path(folder, "p.ads").write_text(source)
        command = ["gcc", "-c", "-gnat2012", "-gnatf", "-gnatws", "-gnatm999999", *flags, "p.ads"]
        return subprocess.run(command, cwd=folder, capture_output=True, text=True)


def accepted(texts):
    """Drops what GNAT rejects. One error can hide another, so it asks until there is none."""
    texts = dict(texts)
    while True:
        run = compile_package(texts, "-gnats")
        if run.returncode == 0:
            return texts
        lines = {int(line) for line in re.findall(r"^p\.ads:(\d+):", run.stderr, re.MULTILINE)}
        rejected = [n for line, n in enumerate(texts, 2) if line in lines]
        if not rejected:
            sys.exit(run.stderr)
        for n in rejected:
            del texts[n]


def read_number(text):
    """Reads a decimal or a hexadecimal number of GNAT's listing."""
    based = re.fullmatch(r"16#(\w+)\.?(\w*)#(?:E([-+]?\d+))?", text)
    if not based:
        return Fraction(text)
    whole, fraction, exponent = based.groups("0")
    return int(whole + fraction, 16) * Fraction(16) ** (int(exponent) - len(fraction))


def read_listed(text):
    """Reads a value of GNAT's listing, such as 255, [1.0/3.0] or -[1.0*3**(-1)]."""
    bare = re.sub(r"[][()_\s]", "", text)
    parts = re.fullmatch(r"(-?)([^*/]+)(?:([*/])([^*/]+)(?:\*\*(-?\d+))?)?", bare)
    minus, first, operator, second, power = parts.groups()
    factor = read_number(second or "1") ** int(power or 1)
    size = read_number(first) / factor if operator == "/" else read_number(first) * factor
    return -size if minus else size


def records(texts):
    run = compile_package(texts, "-gnatc", "-gnatG")
    listed = dict(re.findall(r"\bn(\d+) : constant\s+:=([^;]+);", run.stdout))
    if run.returncode != 0 or len(listed) != len(texts):
        sys.exit(run.stderr or "the listing is incomplete")
    for n, value in listed.items():
        kind = "universal_real" if "." in value else "universal_integer"
        yield int(n), {"type": kind, "value": str(read_listed(value))}


def main():
    lines = [line.rstrip(b"\n") for line in sys.stdin.buffer]
    replies = [{"error": "limit" if len(line) > 65536 else "syntax"} for line in lines]
    texts = {n: line.decode() for n, line in enumerate(lines) if len(line) <= 65536}
    words = {n: text for n, text in texts.items() if ONE_WORD.fullmatch(text)}
    for n, record in records(accepted(words)):
        replies[n] = record
    for reply in replies:
        print(json.dumps(reply))


main()
