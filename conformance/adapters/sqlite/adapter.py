"""Asks the SQLite library that Python is linked with."""
import json
import re
import sqlite3
import struct
import sys

database = sqlite3.connect(":memory:")


def evaluate(text):
    # The size of a type is a place where SQLite's grammar takes only a signed number.
    database.execute(f"SELECT CAST(0 AS t(0, {text}))")
    return database.execute(f"SELECT {text}").fetchone()[0]


def record(text):
    if not re.fullmatch(r"[-+.\w]+", text, re.ASCII):  # spaces and comments would pass
        return {"error": "syntax"}
    try:
        value = evaluate(text)
    except sqlite3.OperationalError as error:
        too_big = str(error).startswith("hex literal too big")
        return {"error": "overflow" if too_big else "syntax"}
    if type(value) is int:
        return {"type": "integer", "value": str(value)}
    bits = "0x" + struct.pack(">d", value).hex().upper()
    return {"type": "real", "value": repr(value), "bits": bits}


for line in sys.stdin.buffer:
    text = line.rstrip(b"\n")
    reply = {"error": "limit"} if len(text) > 65536 else record(text.decode())
    print(json.dumps(reply))
