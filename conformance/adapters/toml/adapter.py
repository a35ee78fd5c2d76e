"""Asks Python's tomllib."""
import json
import math
import struct
import sys
import tomllib

sys.set_int_max_str_digits(0)


def record(text):
    try:
        value = tomllib.loads("x = " + text)["x"]
    except ValueError:
        return {"error": "syntax"}
    if type(value) is int:
        # tomllib's integers are unbounded, which the specification allows.
        fits = -2**63 <= value < 2**63
        return {"type": "integer", "value": str(value)} if fits else {"error": "overflow"}
    if type(value) is not float:
        return {"error": "syntax"}
    if math.isnan(value):
        return {"type": "float", "value": "nan"}
    bits = "0x" + struct.pack(">d", value).hex().upper()
    return {"type": "float", "value": repr(value), "bits": bits}


for line in sys.stdin.buffer:
    text = line.rstrip(b"\n")
    reply = {"error": "limit"} if len(text) > 65536 else record(text.decode())
    print(json.dumps(reply))
