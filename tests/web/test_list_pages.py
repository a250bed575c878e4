import re

import pytest

import expert
from expert.report.list_formats import list_report
from expert.web import limits

HEAD = "Tag;Bearing;Radial load;Speed;Shaft fit\n"
ROWS = "P1;6309;2 kN;1450;k6\n<b id=typed>;6309;2 kN;1450;g6\nP3;6309;heavy;1450;k6\n"


def upload(client, text, route="/list", **fields):
    return client.post(route, files={"file": ("pumps.csv", text.encode())}, data=fields)


def test_each_row_has_its_verdict_and_a_bad_one_stops_no_other(client):
    page = upload(client, HEAD + ROWS)
    assert re.findall(r'data-status="(\w+)"', page.text)[1:] == ["fail", "bad_input"]
    assert "<b id=typed" not in page.text and "is not a number" in page.text


def test_a_row_opens_in_the_form(client):
    opened = client.follow(upload(client, HEAD + ROWS), "P1")
    assert (opened.status_code, opened.url.path, opened.url.params["radial_load"]) == (200, "/review", "2000")


def test_a_list_gets_recommendations(client):
    page = upload(client, "Tag;Bore;Radial load;Speed\nA;40;3 kN;1450\nB;20;30 kN;3000\n", task="recommend")
    assert re.findall(r'data-status="(\w+)"', page.text) == ["ok", "no_solution"]


@pytest.mark.parametrize("format", ["csv", "html", "markdown", "json"])
def test_the_report_comes_from_the_file_that_the_page_carries(client, format):
    carried = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', upload(client, HEAD + ROWS).text))
    response = client.post("/list/report", data={**carried, "format": format})
    assert response.content == list_report(expert.advise_list((HEAD + ROWS).encode(), "pumps.csv"), format)


def test_a_workbook_report_can_be_uploaded_again(client):
    workbook = upload(client, HEAD + ROWS, "/list/report").content
    assert "3 positions" in client.post("/list", files={"file": ("pumps.xlsx", workbook)}).text


def test_the_limits_are_stated_and_held(client):
    assert "2 MB and 500 rows" in client.get("/list").text
    response = upload(client, HEAD + "P1;6309;2 kN;1450;k6\n" * (limits.LIST_ROWS + 1))
    assert response.status_code == 422 and "501 rows, and the limit is 500" in response.text
    assert "limit of 2 MB" in upload(client, "x" * (limits.UPLOAD_BYTES + 1)).text


@pytest.mark.parametrize("route", ["/list", "/list/report", "/open"])
@pytest.mark.parametrize(
    "sent",
    [
        {},
        {"data": {"file": "text", "content": "é"}},
        {"files": {"file": ("a.xlsx", b"PK\x03\x04 torn")}},
        {"content": b"torn", "headers": {"content-type": "multipart/form-data; boundary=x"}},
    ],
)
def test_a_form_without_a_usable_file_is_refused(client, route, sent):
    assert client.post(route, **sent).status_code == 422
