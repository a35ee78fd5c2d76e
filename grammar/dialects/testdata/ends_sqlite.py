"""Prints the length of each line's first token, or -1 if SQLite rejects it."""
import re
import sqlite3
import sys

database = sqlite3.connect(":memory:")
for text in sys.stdin.read().split("\n"):
    try:
        database.execute(text)
    except sqlite3.OperationalError as error:
        # No statement starts with a number, so the error quotes the first token.
        quoted = re.match(r'near "(.*)": syntax error', str(error))
        print(len(quoted[1].encode()) if quoted else -1)
