"""The command line."""

import atexit
import gc
import io
import sys

from expert.errors import InputError

BAD_INPUT = 2


def main() -> None:
    # Starting up makes many objects and frees few; collecting them on the way in and out would take a fifth of a run.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    from expert.cli.commands import app

    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # µ, κ and Cyrillic must survive any locale
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="bearing-expert")
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(BAD_INPUT)
