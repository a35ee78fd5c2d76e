"""Reads Wolf's literals, one a line, and answers each with a record."""
import json, math, re, struct, sys

CONSTANTS = {"nan": math.nan, "inf": math.inf, "eul": math.e,
             "tau": math.tau, "phi": (1 + math.sqrt(5)) / 2}

def num(x):
    bits = {} if math.isnan(x) else {"bits": "0x" + struct.pack(">d", x).hex().upper()}
    return {"type": "num", "value": repr(x), **bits}

def read(text):
    if len(text.encode()) > 65536:
        return {"error": "limit"}
    sign, tick, name = re.fullmatch(r"([-+]?)(`?)(.*)\2", text).groups()
    unit = -1 if sign == "-" else 1
    if name in CONSTANTS:
        return num(unit * CONSTANTS[name])
    for prefix, base, digit in ("0x", 16, "[0-9a-fA-F]"), ("0b", 2, "[01]"), ("", 10, "[0-9]"):
        run = f"{digit}(?:_*{digit})*"
        exponent = f"(e[-+]{run})?" if tick and base == 10 else "()"
        if match := re.fullmatch(rf"{prefix}({run})(?:\.({run}))?{exponent}", name):
            whole, fraction, power = (part.replace("_", "") for part in match.groups(""))
            if not fraction + power:
                return {"type": "int", "value": str(unit * int(whole, base))}
            try:
                x = (float(f"{whole}.{fraction}{power}") if base == 10
                     else int(whole + fraction, base) / base ** len(fraction))
            except OverflowError:
                x = math.inf
            return {"error": "overflow"} if math.isinf(x) else num(unit * x)
    return {"error": "syntax"}

for line in sys.stdin.buffer:
    text = line.decode().rstrip("\n")
    print(json.dumps({"input": text, **read(text)}))
