"""Asks g++, in three runs: one finds the user-defined suffixes, one the faults, and
one builds a program that prints the other literals. Each suffix gets cooked
operators that return their argument, an integer as a quantity that has a minus of its
own, like a duration. With --lenient, a warning of range is no error."""
import json
import os
import re
import subprocess
import sys
import tempfile

# Any other text is an expression at best, and could spoil the lines after it.
PREPROCESSING_NUMBER = re.compile(r"[-+]?\.?[0-9](?:[eEpP][-+]|'?\w|\.)*")
UNKNOWN_SUFFIX = re.compile(r'unable to find numeric literal operator ‘operator""(\w+)’')
DIAGNOSTIC = re.compile(r"^literals:(\d+):\d+: (error|warning): (.*)", re.MULTILINE)
OUT_OF_RANGE = re.compile(r"too large|so large|exceeds range")

QUANTITY = """
struct Quantity {
    unsigned long long count;
    Quantity operator+() const { return *this; }
    __int128 operator-() const { return -static_cast<__int128>(count); }
};
"""
PRINTER = r"""
extern "C" int printf(const char *, ...);

template <class T> void show(const char *type, T value, int size = sizeof(T)) {
    printf("%s,", type);
    while (size-- > 0)
        printf("%02X", reinterpret_cast<unsigned char *>(&value)[size]);
    printf("\n");
}
void show(long double value) { show("long double", value, 10); }
"""
INTEGERS = ["int", "long", "long long", "__int128",
            "unsigned int", "unsigned long", "unsigned long long"]


def compile_lines(head, lines, *flags):
    """Returns what g++ says of a main function. Its line n is lines[n - 1]."""
    source = head + 'int main() {\n#line 1 "literals"\n' + "".join(lines) + "}\n"
    command = ["g++", "-std=c++23", "-fdiagnostics-plain-output", *flags, "-xc++", "-"]
    english = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "C"}
    return subprocess.run(command, input=source, capture_output=True, encoding="utf-8", env=english).stderr


def diagnose(head, texts):
    return compile_lines(head, [f"(void){text};\n" for text in texts], "-fsyntax-only")


def operators_for(texts):
    suffixes = sorted(set(UNKNOWN_SUFFIX.findall(diagnose("", texts))))
    # Straight after the quotes, g++ 12 takes only ASCII. After a blank, it takes no keyword.
    names = [suffix if suffix.isascii() else " " + suffix for suffix in suffixes]
    return QUANTITY + "".join(f'inline Quantity operator""{name}(unsigned long long x) {{ return {{x}}; }}\n'
                              f'inline long double operator""{name}(long double x) {{ return x; }}\n'
                              for name in names)


def faults(operators, texts):
    found = {}
    for line, severity, message in DIAGNOSTIC.findall(diagnose(operators, texts)):
        text = texts[int(line) - 1]
        if severity == "error":
            found[text] = {"error": "syntax"}
        elif OUT_OF_RANGE.search(message) and "--lenient" not in sys.argv:
            found.setdefault(text, {"error": "overflow"})
    return found


def reply(row):
    name, digits = row.split(",")
    if name not in INTEGERS:
        return {"type": name, "bits": "0x" + digits}
    value = int.from_bytes(bytes.fromhex(digits), "big", signed="unsigned" not in name)
    return {"type": name, "value": str(value)}


def values(operators, texts):
    overloads = "".join(f'void show({name} value) {{ show("{name}", value); }}\n'
                        for name in [*INTEGERS, "float", "double"])
    others = 'template <class T> void show(T value) { show("another type", value); }\n'
    quantities = "void show(Quantity value) { show(value.count); }\n"
    head = PRINTER + overloads + others + operators + quantities
    with tempfile.TemporaryDirectory() as folder:
        program = os.path.join(folder, "literals")
        calls = [f"show({text});\n" for text in texts]
        if errors := compile_lines(head, calls, "-w", "-o", program):
            sys.exit(errors)
        rows = subprocess.check_output([program], text=True).splitlines()
    return dict(zip(texts, map(reply, rows), strict=True))


def main():
    inputs = sys.stdin.buffer.read().decode(errors="replace").split("\n")[:-1]
    replies = {text: {"error": "limit"} for text in inputs if len(text.encode()) > 65536}
    numbers = sorted(filter(PREPROCESSING_NUMBER.fullmatch, set(inputs) - set(replies)))
    operators = operators_for(numbers)
    replies |= faults(operators, numbers)
    replies |= values(operators, [text for text in numbers if text not in replies])
    for text in inputs:
        print(json.dumps(replies.get(text, {"error": "syntax"})))


main()
