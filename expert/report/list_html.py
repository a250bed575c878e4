"""A list as one self-contained HTML file."""

import io

from expert.advice.answer import product_version
from expert.advice.lists import ListResult
from expert.advice.result import Result
from expert.report.html import environment
from expert.report.list_digest import LABELS, Digest, Legend, digests, list_notes, summary_line, title


def list_html(listed: ListResult[Result | Digest]) -> bytes:
    rows = list(digests(listed))
    page = environment().get_template("list.html")
    content = io.BytesIO()
    for part in page.generate(
        listed=listed,
        rows=rows,
        legend=Legend(found for _, found in rows),
        labels=LABELS,
        title=title(listed),
        summary=summary_line(listed),
        notes=list_notes(listed),
        version=product_version(),
    ):
        content.write(part.encode("utf-8", "replace"))
    return content.getvalue()
