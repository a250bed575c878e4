"""The most that one request may hold. The command line takes far more."""

from fastapi import Request
from starlette.datastructures import FormData, UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect
from starlette.types import Message

from expert.errors import InputError, Problem

MEGABYTE = 1024 * 1024
UPLOAD_BYTES = 2 * MEGABYTE
JSON_BYTES = MEGABYTE
LIST_ROWS = 500
ADDRESS_LENGTH = 30_000
_FORM_BYTES = 3 * MEGABYTE  # a list comes back in base 64 when its report is asked for
_USE_THE_COMMAND = "The command line takes larger ones."
_LARGE_FILE = Problem(f"The file is larger than the limit of {UPLOAD_BYTES // MEGABYTE} MB.", _USE_THE_COMMAND, "file")
_LARGE_JSON = Problem(f"The body is larger than the limit of {JSON_BYTES // MEGABYTE} MB.", _USE_THE_COMMAND, "body")


def check_address(query: str) -> None:
    if len(query) > ADDRESS_LENGTH:
        cause = f"The case is longer than the {ADDRESS_LENGTH:,} characters that an address holds."
        raise InputError(Problem(cause, _USE_THE_COMMAND))


def check_rows(_done: int, rows: int) -> None:
    """As the `progress` of a list, it stops a long one after the first row."""
    if rows > LIST_ROWS:
        raise InputError(Problem(f"The list has {rows:,} rows, and the limit is {LIST_ROWS}.", _USE_THE_COMMAND))


def check_file(content: bytes) -> bytes:
    if len(content) > UPLOAD_BYTES:
        raise InputError(_LARGE_FILE)
    return content


async def json_body(request: Request) -> bytes:
    return await _body(request, JSON_BYTES, _LARGE_JSON)


async def form(request: Request) -> FormData:
    body = await _body(request, _FORM_BYTES, _LARGE_FILE)

    async def replay() -> Message:
        return {"type": "http.request", "body": body}

    try:
        return await Request(request.scope, replay).form(max_files=1, max_fields=10, max_part_size=_FORM_BYTES)
    except (HTTPException, ValueError):
        raise InputError(Problem("The form cannot be read.", "Choose the file and send it again.", "file")) from None


async def upload(posted: FormData) -> tuple[bytes, str]:
    """The content and name of a form's file."""
    file = posted.get("file")
    if not isinstance(file, UploadFile) or not file.filename:
        raise InputError(Problem("No file was chosen.", "Choose one.", "file"))
    try:
        return check_file(await file.read()), file.filename
    finally:
        await file.close()


async def _body(request: Request, most: int, too_large: Problem) -> bytes:
    """It is counted as it arrives, since a request need not state its length."""
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > most:
                raise InputError(too_large)
    except ClientDisconnect:
        raise InputError(Problem("The request broke off.", "Send it again.", "body")) from None
    return bytes(body)
