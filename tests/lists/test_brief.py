"""What a table leaves out changes nothing that it shows."""

from pathlib import Path

import pytest

import expert
from expert.report.lists.digest import digest

PLANT = Path(__file__).parents[2] / "docs" / "examples" / "plant.csv"
REQUESTS = b"radial_load,axial_load,speed,bore,machine\n3200,900,1450,35,pump\n9000,0,300,50,\n"
FAMILIES = (  # some of their choices do not apply, and a table says why
    b"bearing,type,bore,width,radial_load,speed\n"
    b"UCP 205,,,,1500,900\nHK 2016,,,,900,900\nGE 20 ES,,,,5000,0\n51210,,,,0,300\n,bush,30,30,2000,30\n"
)


@pytest.mark.parametrize(
    ("task", "content"),
    [("review", PLANT.read_bytes()), ("recommend", REQUESTS), ("review", FAMILIES)],
    ids=["plant", "new", "families"],
)
def test_a_digest_is_that_of_the_whole_result(task, content):
    whole, brief = (expert.advise_list(content, "list.csv", task, **keep).rows for keep in ({}, {"keep": digest}))
    assert any(row.result for row in whole)
    assert [row.result for row in brief] == [row.result and digest(row.result) for row in whole]


def test_rows_that_share_a_check_each_quote_their_own_figures():
    rows = "".join(f"{bearing},900,{speed}\n" for bearing in ("6205", "6205-2RS1") for speed in (200, 3000, 6000))
    content = f"bearing,radial_load,speed\n{rows}".encode()
    whole, brief = (expert.advise_list(content, **keep).rows for keep in ({}, {"keep": digest}))
    assert [row.result for row in brief] == [digest(row.result) for row in whole]
    assert (
        len({dict(row.result.unknown)["Grease life"] for row in brief if "Grease life" in dict(row.result.unknown)}) > 2
    )
