"""Runs the trials given as JSON on standard input, and prints the outcome of each step."""

import functools
import json
import sys


def plain(value):
    if value is None or isinstance(value, (bool, int, float, str)):
        return value
    if hasattr(value, "items"):
        return plain(value.items())
    return [plain(item) for item in value]


@functools.lru_cache(maxsize=None)
def compiled(source):
    try:
        return compile(source, "<step>", "eval")
    except SyntaxError:
        return compile(source, "<step>", "exec")


def outcome(source, names):
    code = compiled(source)
    try:
        return {"value": plain(eval(code, names))}
    except Exception as error:
        return {"error": type(error).__name__}


def run(trial, shared):
    names = dict(shared)
    return [outcome(source, names) for source in trial]


request = json.load(sys.stdin)
shared = {}
exec(request["prelude"], shared)
print(json.dumps([run(trial, shared) for trial in request["trials"]]))
