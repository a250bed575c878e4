"""The command line."""

import atexit
import gc
import os
import sys

from expert.cli.ending import orderly_end


def main() -> None:
    # Starting up makes many objects and frees few; collecting them on the way in and out would take a fifth of a run.
    gc.set_threshold(600_000)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # or it reads the record of every installed package
    atexit.register(_free_nothing)
    with orderly_end():
        from expert.cli.menu import program_for

        program_for(sys.argv[1:])(prog_name="bearing-expert")


def _free_nothing() -> None:
    """The system takes the memory back at once, where Python would free the rules and the rows one by one."""
    kept: list[object] = [dict(getattr(module, "__dict__", ())) for module in sys.modules.copy().values()]
    kept.append(kept)
    gc.freeze()
