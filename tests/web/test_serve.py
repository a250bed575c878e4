import asyncio
import signal
import socket
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection

import httpx
import pytest

import expert
from expert.web import create_app, limits
from expert.web.limits import ADDRESS_LENGTH

PEOPLE = 20


def test_twenty_people_at_once_get_their_own_answers(fresh_server):
    cases = [
        {"name": f"Person {n}.", "bore": 20 + 5 * (n % 16), "radial_load": 900 + 400 * n, "speed": 1400 - 30 * n}
        for n in range(PEOPLE)
    ]
    together = threading.Barrier(PEOPLE)

    def visit(case):
        with httpx.Client(base_url=fresh_server, timeout=None, trust_env=False) as person:
            together.wait()
            return person.post("/api/recommend", json=case).json(), person.get("/recommend", params=case).text

    with ThreadPoolExecutor(PEOPLE) as pool:
        answers = list(pool.map(visit, cases))
    for case, (result, page) in zip(cases, answers, strict=True):
        assert result == expert.recommend(case, engine="builtin").model_dump(mode="json")
        assert f"Use {result['solutions'][0]['bearing']['designation']}" in page
        assert [other["name"] for other in cases if other["name"] in page] == [case["name"]]


def test_a_connection_outlasts_the_five_seconds_for_which_clients_reuse_it(server):
    with closing(HTTPConnection("127.0.0.1", httpx.URL(server).port)) as connection:
        for pause in (0, 6):
            time.sleep(pause)
            connection.request("GET", "/")
            assert b"Bearing Expert" in connection.getresponse().read()


def test_a_long_address_is_refused_in_words(server):
    response = httpx.get(f"{server}/recommend?name={'x' * 2 * ADDRESS_LENGTH}", trust_env=False)
    assert response.status_code == 422 and "30,000 characters" in response.text


def test_a_port_in_use_is_a_clear_error(command):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        run = command("serve", "--port", port)
    assert run.code == 2 and run.err.startswith(f"--port: Port {port} is in use.")


def test_faulty_knowledge_stops_it_before_it_serves(command, tmp_path):
    run = command("serve", "--port", 0, "--catalogue", tmp_path / "absent.csv")
    assert (run.code, run.out) == (2, "") and "absent.csv" in run.err


def test_the_other_commands_do_not_load_the_web_framework():
    script = "import sys, expert.cli.commands; sys.exit('fastapi' in sys.modules or 'uvicorn' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Host": "localhost:9000", "Origin": "http://localhost:9000"}, 200),  # through a tunnel
        ({"Host": "[::1]:8000"}, 200),
        ({"Host": "shop.example"}, 403),
        ({"Host": "127.0.0.1.shop.example"}, 403),
        ({"Host": "[::1"}, 403),
        ({"Origin": "https://shop.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
    ],
    ids=str,
)
def test_on_loopback_only_its_own_names_and_pages_are_served(server, headers, status):
    case = {"bearing": "6205", "radial_load": 1000, "speed": 1450}
    response = httpx.post(f"{server}/api/review", json=case, headers=headers, timeout=None, trust_env=False)
    assert response.status_code == status
    assert status == 200 or response.text.startswith(next(iter(headers)))


def long_list():
    rows = "".join(f"{20 + 5 * (n % 20)},{900 + 40 * n},{1400 - n}\n" for n in range(limits.LIST_ROWS))
    files = {"file": ("long.csv", f"bore,radial_load,speed\n{rows}".encode())}
    return httpx.Request("POST", "http://127.0.0.1/list", files=files, data={"task": "recommend"})


def test_a_list_ends_when_its_client_leaves(monkeypatch):
    rows_done, begun, request = [], threading.Event(), long_list()
    monkeypatch.setattr(limits, "check_rows", lambda done, _: (rows_done.append(done), begun.set()))
    body = [{"type": "http.request", "body": request.read()}]

    async def receive():
        if body:
            return body.pop()
        await asyncio.to_thread(begun.wait)
        return {"type": "http.disconnect"}

    async def send(_):
        pass

    headers = [(name.lower(), value) for name, value in request.headers.raw]
    scope = {"type": "http", "method": "POST", "path": "/list", "query_string": b"", "headers": headers}
    asyncio.run(create_app(engine="builtin")(scope, receive, send))
    assert 0 < len(rows_done) < limits.LIST_ROWS / 2


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_ends_a_list_under_way():
    command = [sys.executable, "-m", "expert", "serve", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        port, request = httpx.URL(process.stdout.readline().split()[4]).port, long_list()
        head = "".join(f"{name}: {value}\r\n" for name, value in request.headers.items())
        with socket.create_connection(("127.0.0.1", port)) as client, client.makefile("rb") as reply:
            client.sendall(f"POST /list HTTP/1.1\r\n{head}Expect: 100-continue\r\n\r\n".encode())
            assert b"100" in reply.readline()  # so the request is under way
            client.sendall(request.read())
            process.send_signal(signal.SIGINT)
            assert b"The server stopped before the end of the list." in reply.read()
        assert (process.wait(), process.stderr.read()) == (0, "")
