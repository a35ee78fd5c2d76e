"""Asks PyYAML what it makes of a plain scalar."""
import json
import math
import struct
import sys

import yaml

sys.set_int_max_str_digits(0)

NUMBER_TAGS = ("tag:yaml.org,2002:int", "tag:yaml.org,2002:float")
resolver = yaml.resolver.Resolver()


def record(text):
    # Resolving first spares the parser the many texts that are strings.
    if resolver.resolve(yaml.ScalarNode, text, (True, False)) not in NUMBER_TAGS:
        return {"error": "syntax"}
    try:
        value = yaml.safe_load(text)
    except OverflowError:
        return {"error": "overflow"}
    except ValueError:
        return {"error": "syntax"}
    if type(value) is int:
        return {"type": "int", "value": str(value)}
    if math.isnan(value):
        return {"type": "float", "value": "nan"}
    bits = "0x" + struct.pack(">d", value).hex().upper()
    return {"type": "float", "value": repr(value), "bits": bits}


for line in sys.stdin.buffer:
    text = line.rstrip(b"\n")
    reply = {"error": "limit"} if len(text) > 65536 else record(text.decode())
    print(json.dumps(reply))
