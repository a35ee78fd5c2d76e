"""An adapter that asks Python's own parser, json or tomllib, as argv[1] says."""
import ast, json, struct, sys, tomllib, warnings

sys.set_int_max_str_digits(0)
warnings.simplefilter("ignore")


def python(text):
    node = ast.parse(text, mode="eval").body
    signed = isinstance(node, ast.UnaryOp)
    number = node.operand if signed else node
    if not isinstance(number, ast.Constant) or (number.col_offset, number.end_col_offset) != (signed, len(text)):
        raise ValueError("not one literal")
    return ast.literal_eval(node)


def refuse(name):
    raise ValueError(f"{name} is Python's addition to JSON")


def record(language, text):
    try:
        value = {
            "python": python,
            "json": lambda text: json.loads(text, parse_constant=refuse),
            "toml": lambda text: tomllib.loads("x = " + text)["x"],
        }[language](text)
    except (SyntaxError, ValueError):
        return {"error": "syntax"}
    if type(value) is int and language == "toml":
        # tomllib's integers are unbounded, which the specification allows.
        return {"type": "integer", "value": str(value)} if -2**63 <= value < 2**63 else {"error": "overflow"}
    if type(value) is int:
        return {"type": "int", "value": str(value)}
    if type(value) not in (float, complex):
        return {"error": "syntax"}
    name, x = ("float", value) if type(value) is float else ("imaginary", value.imag)
    return {"type": name, "value": repr(x), "bits": "0x" + struct.pack(">d", x).hex()}


for line in sys.stdin.buffer:
    print(json.dumps(record(sys.argv[1], line.decode().rstrip("\n"))))
