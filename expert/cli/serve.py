"""`serve`."""

import errno
import ipaddress
import os
import socket
from contextlib import suppress
from types import FrameType
from typing import Annotated

import typer

from expert.api.locales import current
from expert.cli.options import CatalogueFile, Engine, Rules
from expert.errors import InputError, Problem
from expert.language import say

_LONGEST_HEAD = 1024 * 1024  # of a request; well past the app's limit on an address, so that the app can name it
# The client must be the first to give up an idle connection, or a request is lost as the server closes it.
# httpx gives up after 5 s, which is also uvicorn's default, and common proxies after 60 s.
_IDLE_SECONDS = 75


def serve(
    host: Annotated[
        str, typer.Option("--host", metavar="ADDRESS", help=say("0.0.0.0 opens it to the network, with no log-in."))
    ] = "127.0.0.1",
    port: Annotated[
        int, typer.Option("--port", metavar="PORT", min=0, max=65535, help=say("0 takes a free one."))
    ] = 8000,
    rules: Rules = None,
    catalogue: CatalogueFile = None,
    engine: Engine = None,
) -> None:
    import uvicorn

    from expert.web import create_app

    class Server(uvicorn.Server):
        def handle_exit(self, sig: int, frame: FrameType | None) -> None:
            app.state.stopping.set()  # uvicorn waits for the requests under way
            super().handle_exit(sig, frame)

    with _listener(host, port) as listener, suppress(KeyboardInterrupt):
        app = create_app(rules=rules, catalogue=catalogue, engine=engine, **current().switches())
        if ipaddress.ip_address(listener.getsockname()[0]).is_loopback:
            app.state.own_names = {host.lower()}
        shown = f"[{host}]" if ":" in host else host
        address = f"http://{shown}:{listener.getsockname()[1]}/"
        print(say("Bearing Expert is at {address} (Ctrl-C stops it)", address=address), flush=True)
        # An address holds a whole case, so an access log would store what the server promises not to.
        config = uvicorn.Config(
            app,
            log_level="warning",
            access_log=False,
            http="h11",
            h11_max_incomplete_event_size=_LONGEST_HEAD,
            timeout_keep_alive=_IDLE_SECONDS,
        )
        Server(config).run([listener])


def _listener(host: str, port: int) -> socket.socket:
    if not host.strip():  # to the system, an empty address means every network
        raise InputError(Problem(say("The address is empty."), say("Give one such as 127.0.0.1."), place="--host"))
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:  # a TypeError is a name that cannot be encoded
        code = getattr(error, "errno", None)
        if code == errno.EADDRINUSE:
            fault = Problem(
                say("Port {port} is in use.", port=port), say("Choose another, or 0 for any free one."), place="--port"
            )
        elif code == errno.EACCES:
            fault = Problem(
                say("Port {port} is refused: {reason}.", port=port, reason=os.strerror(code)),
                say("Choose one over 1023."),
                place="--port",
            )
        else:
            fault = Problem(
                say("{host} is not an address of this computer.", host=host), say("Try 127.0.0.1."), place="--host"
            )
        raise InputError(fault) from None
