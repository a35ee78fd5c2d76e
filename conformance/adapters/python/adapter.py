"""Asks Python's own parser."""
import ast
import json
import struct
import sys
import warnings

sys.set_int_max_str_digits(0)
warnings.simplefilter("ignore")


def evaluate(text):
    node = ast.parse(text, mode="eval").body
    signed = isinstance(node, ast.UnaryOp)
    number = node.operand if signed else node
    span = (number.col_offset, number.end_col_offset)
    if not isinstance(number, ast.Constant) or span != (signed, len(text)):
        raise ValueError("not one literal")
    return ast.literal_eval(node)


def floating(name, x):
    return {"type": name, "value": repr(x), "bits": "0x" + struct.pack(">d", x).hex().upper()}


def record(text):
    try:
        value = evaluate(text)
    except (SyntaxError, ValueError):
        return {"error": "syntax"}
    if type(value) is int:
        return {"type": "int", "value": str(value)}
    if type(value) is float:
        return floating("float", value)
    if type(value) is complex:
        return floating("imaginary", value.imag)
    return {"error": "syntax"}


for line in sys.stdin.buffer:
    text = line.rstrip(b"\n")
    reply = {"error": "limit"} if len(text) > 65536 else record(text.decode())
    print(json.dumps(reply))
