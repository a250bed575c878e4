import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx

import expert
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
