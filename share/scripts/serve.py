"""Runs users' NumPy scripts for flopcheck. harness/measure/kinds/script/worker.h has the protocol."""
import ast
import builtins
import ctypes
import functools
import importlib.machinery
import importlib.util
import inspect
import operator
import os
import signal
import sys
import time
import traceback

import numpy as np

SOUND, CANNOT_RUN, STOPS, MISSHAPEN = range(4)
OURS = os.path.abspath(__file__)
LIBRARIES = tuple({sys.prefix + "/lib", sys.base_prefix + "/lib", os.path.dirname(np.__file__)})


class Unusable(Exception):
    """What is wrong with the script as a subject, in our words."""


def is_users(path):
    return path != OURS and not path.startswith(LIBRARIES + ("<",)) and "-packages/" not in path


def read_numbers(stream, count):
    data = stream.read(8 * count)
    if len(data) < 8 * count:
        os._exit(0)
    return np.frombuffer(data, np.float64)


def read_text(stream):
    return os.fsdecode(stream.read(int(read_numbers(stream, 1)[0])))


def read_array(stream, rows, cols, parts, flat, modulus):
    values = read_numbers(stream, rows * cols * parts)
    if parts == 2:
        values = values.view(np.complex128)
    elif modulus:
        values = values.astype(np.int64)
    return values if flat else values.reshape(rows, cols)


def reply(stream, fault, text="", result=np.zeros((0, 0), complex), kept=True, unreduced=False,
          seconds=0):
    words = text.encode(errors="replace")
    head = np.array([fault, *result.shape, kept, unreduced, seconds, len(words)], np.float64)
    stream.write(head.tobytes() + words + result.tobytes())
    stream.flush()


def describe(error):
    """Whether its own shapes or indices are at fault, and the error with its place."""
    if isinstance(error, Unusable):
        return CANNOT_RUN, str(error)
    frames = traceback.extract_tb(error.__traceback__)
    own = [frame for frame in frames if is_users(frame.filename)]
    if isinstance(error, SyntaxError):
        return CANNOT_RUN, f"{error.filename}:{error.lineno}: SyntaxError: {error.msg}"
    place = f"{own[-1].filename}:{own[-1].lineno}: " if own else ""
    meant = not own or (own[-1] is frames[-1] and own[-1].line.count("raise ") > 0)
    misfit = isinstance(error, ValueError) and any(
        word in str(error) for word in ("broadcast", "reshape", "not aligned", "mismatch"))
    stops = not meant and (misfit or isinstance(error, (IndexError, UnboundLocalError)))
    return STOPS if stops else CANNOT_RUN, f"{place}{type(error).__name__}: {error}"


def load(path, name, arity):
    os.chdir(os.path.dirname(path))
    sys.path.insert(0, os.path.dirname(path))
    sys.argv = [path]
    loader = importlib.machinery.SourceFileLoader("flopcheck_subject", path)
    spec = importlib.util.spec_from_file_location(loader.name, path, loader=loader)
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    defined = vars(module)
    if not callable(defined.get(name)):
        others = [key for key, value in defined.items()
                  if inspect.isfunction(value) and value.__code__.co_filename == path]
        raise Unusable(f"{path}: defines no function {name}" + (
            f"; add :function=NAME to pick one of {', '.join(others)}" if others else ""))
    try:
        inspect.signature(defined[name]).bind(*range(arity))
    except TypeError as error:
        raise Unusable(f"{path}: {name} is called as {name}({'x, h' if arity > 1 else 'x'}): "
                       f"{error}. Add a function that calls it so") from None
    except ValueError:
        pass  # A built-in function may not say what it takes.
    return defined[name]


@ctypes.CFUNCTYPE(None)
def locate():
    frame = sys._getframe(1)
    while frame and not is_users(frame.f_code.co_filename):
        frame = frame.f_back
    code = frame and frame.f_code
    os.putenv("FLOPCHECK_PLACE",
              f"{frame.f_lineno} {code.co_name} {code.co_filename}" if frame else "")


def as_matrix(result, modulus):
    """None unless it is an array of numbers; and whether integers had to be reduced."""
    unreduced = False
    try:
        values = np.asarray(result)
        if result is None or values.dtype.kind not in "iufcO":
            return None, unreduced
        if modulus and values.dtype.kind in "iuO":
            whole = values.astype(object)
            values = np.asarray(whole % modulus)
            unreduced = bool(np.any(values != whole))
        values = np.atleast_2d(np.squeeze(values) if values.ndim > 2 else values)
        return values.astype(np.complex128, order="C") if values.ndim == 2 else None, unreduced
    except (TypeError, ValueError):
        return None, unreduced


def execute(function, requests, replies, in_place):
    """Returns whether the function has been seen to work in place, by now."""
    *sizes, flat, _, modulus, repeats = (int(number) for number in read_numbers(requests, 10))
    given = [read_array(requests, *sizes[at:at + 3], flat, modulus) for at in (0, 3) if sizes[at + 1]]
    seconds = 0
    for _ in range(repeats):
        arguments = [array.copy() for array in given]
        start = time.perf_counter()
        result = function(*arguments)
        seconds += time.perf_counter() - start
    kept = given[0].tobytes() == arguments[0].tobytes()
    # Such a function returns nothing, and leaves some inputs as they are, such as zeros.
    in_place = result is None and (in_place or not kept)
    values, unreduced = as_matrix(arguments[0] if in_place else result, modulus)
    if values is None and (result is not None or sizes[0] * sizes[1] > 1):
        reply(replies, MISSHAPEN, f"returns {type(result).__name__}, which is no array of numbers")
    else:
        reply(replies, SOUND, "", as_matrix(arguments[0], modulus)[0] if values is None else values,
              kept, unreduced, seconds)
    return in_place


def work(requests, replies):
    replies.write(np.float64(os.getpid()).tobytes())
    replies.flush()
    path, name, library, trace = (read_text(requests) for _ in range(4))
    try:
        function = load(path, name or "transform", int(read_numbers(requests, 1)[0]))
        if trace:
            ctypes.CDLL(library).flop_trap_arm(os.fsencode(trace), locate)
        reply(replies, SOUND)
        in_place = False
        while True:
            in_place = execute(function, requests, replies, in_place)
    except BaseException as error:  # sys.exit too
        reply(replies, *describe(error))


def watch(requests, replies, life):
    """Ends the worker once flopcheck has gone, since a script may never return."""
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    lifeline = open(life, "rb", buffering=0)
    worker = os.fork()
    if worker == 0:
        work(open(requests, "rb"), open(replies, "wb"))
    else:
        lifeline.read(1)
        os.kill(worker, signal.SIGKILL)
        os.waitpid(worker, 0)


def import_libraries(path):
    """Those of the script, so that no worker pays for them."""
    with open(path, "rb") as source:
        for node in ast.parse(source.read()).body:
            names = ([alias.name for alias in node.names] if isinstance(node, ast.Import) else
                     [node.module] if isinstance(node, ast.ImportFrom) and not node.level else [])
            for name in names:
                if name.split(".")[0] in ("numpy", "scipy", "matplotlib", "sympy", "pandas"):
                    importlib.import_module(name)


def plain_sum(terms, /, start=0):
    """From Python 3.12 on, sum compares its floats to compensate their rounding. The script's author
    wrote only the additions."""
    return functools.reduce(operator.add, terms, start)


def serve():
    if sys.version_info >= (3, 12):
        builtins.sum = plain_sum
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    del sys.path[0]
    os.write(1, b"+")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
    for line in sys.stdin.buffer:
        *pipes, path = os.fsdecode(line[:-1]).split(" ", 3)
        try:
            import_libraries(path)
        except Exception:
            pass  # The worker meets it again, and reports it.
        if os.fork() == 0:
            try:
                os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
                watch(*pipes)
            finally:
                os._exit(0)


serve()
