"""The start page, the form with its design sheet, and the alternatives side by side."""

from collections.abc import Sequence

from fastapi import APIRouter, Request, Response
from fastapi.responses import RedirectResponse

from expert.errors import InputError, Problem
from expert.web.address import Address, Here
from expert.web.form import form_for
from expert.web.knowledge import Knowledge, Known
from expert.web.pages import page

router = APIRouter()


@router.get("/")
def start(request: Request) -> Response:
    return page(request, "start.html", problems=())


@router.get("/recommend")
def recommend(request: Request, here: Here, knowledge: Known) -> Response:
    return _workbench(request, here, knowledge, "recommend")


@router.get("/review")
def review(request: Request, here: Here, knowledge: Known) -> Response:
    return _workbench(request, here, knowledge, "review")


@router.get("/compare")
def compare(request: Request, here: Here, knowledge: Known) -> Response:
    try:
        result = knowledge.advise(here, "recommend")
    except InputError:
        return RedirectResponse(here.to("/recommend"), 303)  # the form shows each fault beside its field
    return page(request, "compare.html", here=here, result=result)


def _workbench(request: Request, here: Address, knowledge: Knowledge, task: str) -> Response:
    if "" in request.query_params.values():  # a browser without scripts sends every empty field
        return RedirectResponse(here.to(f"/{task}"), 303)
    problems: Sequence[Problem] = ()
    try:
        result = knowledge.advise(here, task) if here.fields else None
    except InputError as error:
        result, problems = None, error.problems
    keys = knowledge.case_keys()
    form = form_for(task, keys, here.fields, problems)
    status = 422 if problems else 200
    return page(request, "workbench.html", status, here=here, task=task, form=form, result=result)
