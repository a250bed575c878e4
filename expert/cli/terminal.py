"""Laying text out with rich, which is slow to import and which a table or JSON does not need."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass

from rich import _wrap
from rich.console import Console, ConsoleOptions, RenderableType
from rich.segment import Segment

from expert.language import without_controls

_PAGE_WIDTH = 120

# rich has no setting for this, and would break a figure at the no-break space between its thousands.
_wrap.re_word = re.compile(r"\s*[\S\xa0]+\s*")


@dataclass
class _WithoutControls:
    """The styles are the product's, and stay. Codes within the text are a user's."""

    content: RenderableType

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[Segment]:
        for text, style, _ in console.render(self.content, options):
            yield Segment(without_controls(text), style)


def show(content: RenderableType, *, stderr: bool = False) -> None:
    Console(stderr=stderr, highlight=False).print(_WithoutControls(content))


def as_page(content: RenderableType) -> str:
    page = io.StringIO()
    Console(file=page, width=_PAGE_WIDTH, color_system=None).print(content)
    return "\n".join(line.rstrip() for line in page.getvalue().splitlines())
