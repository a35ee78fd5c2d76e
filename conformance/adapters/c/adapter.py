"""Asks gcc, in two runs: one finds the faults, and one builds a program that
prints the other constants. With --lenient, a warning of range is no error."""
import json
import os
import re
import subprocess
import sys
import tempfile

# Without the last flag, gcc rounds a _Float16 constant to a float first.
GCC = ["gcc", "-std=c2x", "-fdiagnostics-plain-output", "-fexcess-precision=16"]

# Any other text is an expression at best, and could spoil the lines after it.
ONE_TOKEN = re.compile(r"[-+]?\.?\d(?:[eEpP][-+]|'?\w|\.)*", re.ASCII)
DIAGNOSTIC = re.compile(r"^<stdin>:(\d+):\d+: (error|warning): (.*)", re.MULTILINE)
OUT_OF_RANGE = re.compile(r"too large|so large|exceeds range")

INTEGERS = ["int", "long", "long long", "__int128",
            "unsigned int", "unsigned long", "unsigned long long"]
FLOAT_BYTES = {"float": 4, "double": 8, "long double": 10,
               "_Float16": 2, "_Float32": 4, "_Float64": 8, "_Float128": 16}

PROGRAM = r"""
#define __STDC_WANT_IEC_60559_TYPES_EXT__
#include <stdio.h>
#include <stdlib.h>

#define NAME(x) _Generic(x, NAMES, default: "another type")
#define ROW(x) {NAME(x), &(__typeof__(x)){x}, sizeof(x), x},

struct { const char *type; const void *bytes; int size; _Float128 value; } rows[] = {
ROWS
    {0}
};

int main(void) {
    for (int i = 0; rows[i].type; i++) {
        char value[64];
        strfromf128(value, sizeof value, "%.36g", rows[i].value);
        printf("%s,%s,", rows[i].type, value);
        for (int j = rows[i].size - 1; j >= 0; j--)
            printf("%02X", ((const unsigned char *)rows[i].bytes)[j]);
        printf("\n");
    }
}
"""


def gcc(source, *flags):
    return subprocess.run([*GCC, *flags, "-xc", "-"], input=source, text=True, errors="replace",
                          capture_output=True, env={**os.environ, "LC_ALL": "C"})


def faults(texts, lenient):
    """Returns the error of each text that has one."""
    source = "".join(f"__auto_type v{i} = {text};\n" for i, text in enumerate(texts))
    found = {}
    for line, severity, message in DIAGNOSTIC.findall(gcc(source, "-fsyntax-only").stderr):
        text = texts[int(line) - 1]
        if severity == "error":
            found[text] = {"error": "syntax"}
        elif OUT_OF_RANGE.search(message) and not lenient:
            found.setdefault(text, {"error": "overflow"})
    return found


def record(row):
    name, value, digits = row.split(",")
    if name in INTEGERS:
        signed = not name.startswith("unsigned")
        value = int.from_bytes(bytes.fromhex(digits), "big", signed=signed)
        return {"type": name, "value": str(value)}
    if name in FLOAT_BYTES:
        return {"type": name, "value": value, "bits": "0x" + digits[-2 * FLOAT_BYTES[name]:]}
    return {"type": name, "value": value}


def values(texts):
    """Returns the record of each text, all of which must compile."""
    names = ", ".join(f'{name}: "{name}"' for name in [*INTEGERS, *FLOAT_BYTES])
    rows = "\n".join(f"ROW({text})" for text in texts)
    source = PROGRAM.replace("NAMES", names).replace("ROWS", rows)
    with tempfile.TemporaryDirectory() as folder:
        program = os.path.join(folder, "constants")
        built = gcc(source, "-w", "-ftrack-macro-expansion=0", "-o", program)
        if built.returncode != 0:
            sys.exit(built.stderr)
        printed = subprocess.check_output([program], text=True)
    return dict(zip(texts, map(record, printed.splitlines()), strict=True))


def main():
    lines = [line.rstrip(b"\n").decode("latin-1") for line in sys.stdin.buffer]
    replies = {text: {"error": "limit"} for text in lines if len(text) > 65536}
    tokens = sorted(text for text in set(lines) - set(replies) if ONE_TOKEN.fullmatch(text))
    replies |= faults(tokens, lenient="--lenient" in sys.argv)
    replies |= values([text for text in tokens if text not in replies])
    for text in lines:
        print(json.dumps(replies.get(text, {"error": "syntax"})))


main()
