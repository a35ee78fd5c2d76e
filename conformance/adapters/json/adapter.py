"""Asks Python's json."""
import json
import struct
import sys

sys.set_int_max_str_digits(0)


def refuse(name):
    raise ValueError(f"{name} is Python's addition to JSON")


def record(text):
    try:
        value = json.loads(text, parse_constant=refuse)
    except ValueError:
        return {"error": "syntax"}
    if type(value) is int:
        return {"type": "int", "value": str(value)}
    if type(value) is float:
        bits = "0x" + struct.pack(">d", value).hex().upper()
        return {"type": "float", "value": repr(value), "bits": bits}
    return {"error": "syntax"}


for line in sys.stdin.buffer:
    text = line.rstrip(b"\n")
    reply = {"error": "limit"} if len(text) > 65536 else record(text.decode())
    print(json.dumps(reply))
