"""The course of an interview: questions, "why?", "I don't know", "back", and the offer to refine."""

import re
from collections.abc import Callable, Sequence

from expert.api.cases import Question, beside, with_unit
from expert.api.interview import OPENING_QUESTION, OPENINGS, Reply
from expert.api.saved_diagnosis import AnyInterview
from expert.api.saved_interview import OPENING, WrongAnswerError
from expert.cli.ask_prompt import Prompter
from expert.errors import Problem
from expert.language import Message, Words, say

HELP = Message(
    'Answer each question, or type "why" to see what depends on it, "?" if you don\'t know, '
    '"back" to change an earlier answer, or "done" for the answer as it stands. Ctrl-C stops, and loses nothing.'
)
# What may be typed. The first of each is offered for completion.
_WHY, _BACK, _HELP = (Message("why?"), Message("why")), (Message("back"),), (Message("help"),)
_UNKNOWN = (Message("I don't know"), "?", "i do not know", "dont know", "idk", "null", Message("not sure|skip|unknown"))
_DONE = (Message("done"), Message("enough|finish"))
_YES, _NO = (Message("yes"), Message("y|refine")), (Message("no"), Message("n|nope"))


class _BackError(Exception):
    """The user wants the question before."""


class _DoneError(Exception):
    """The user wants the answer as it stands."""


class Dialogue:
    """`show_answer` is called whenever the questions run out, before the offer to refine."""

    def __init__(self, interview: AnyInterview, prompter: Prompter, show_answer: Callable[[], None]) -> None:
        self._interview, self._prompter, self._show_answer = interview, prompter, show_answer

    def run(self) -> None:
        """Ask until nothing is left. After "back", the later answers come up again, and Enter keeps each."""
        interview = self._interview
        answered, first = interview.answered(), 0 if interview.has_opening else 1
        asked = [OPENING, *(answered or ())]
        at, refine = 0 if answered is None else len(asked), False
        numbers = {key: place for place, key in enumerate(asked)}  # a key may take two questions, or share one
        while True:
            last = max((numbers[key] for key in asked), default=0)
            try:
                if at == 0:
                    dropped = self._open()
                elif at < len(asked):
                    dropped = self._ask(interview.question_about(asked[at]), numbers[asked[at]], last, again=True)
                elif (step := interview.next_step(refine=refine)).question:
                    question = step.question
                    dropped = self._ask(question, last + 1, last + 1 + question.left)
                    asked = [key for key in asked if key != question.fact]
                    new = [key for key in interview.answered() or () if key not in asked]
                    asked += new
                    numbers |= dict.fromkeys(new, last + 1)
                    at = len(asked) - 1
                else:
                    self._show_answer()
                    if refine or not step.unasked or not self._wants_to_refine(step.unasked):
                        return
                    refine = True
                    continue
            except _BackError:
                if at == first:
                    self._remark(say("This is the first question."))
                at = max(at - 1, first)
                continue
            except _DoneError:
                self._show_answer()
                return
            at = sum(key not in dropped for key in asked[: at + 1])
            asked = [key for key in asked if key not in dropped]

    def _remark(self, text: Words) -> None:
        self._prompter.tell(text, indent=True)

    def _wants_to_refine(self, unasked: Sequence[str]) -> bool:
        self._prompter.tell()
        self._prompter.tell(
            say(
                "An unusual answer to a question that was not asked could still change the design: "
                "{figures}, for example.",
                figures=", ".join(unasked),
            )
        )
        self._prompter.tell(say('Do you want to refine it? Enter means no, and "done" ends the further questions.'))
        try:
            reply = self._prompter.read(say("refine"), [str(_YES[0]), str(_NO[0])])
        except (EOFError, KeyboardInterrupt):  # the interview is complete
            return False
        if _means(reply, *_BACK):
            raise _BackError
        return _means(reply, *_YES)

    def _open(self) -> list[str]:
        """Which way in, and the first key of that way."""
        prompter, interview = self._prompter, self._interview
        while True:
            prompter.tell()
            prompter.tell(OPENING_QUESTION)
            prompter.menu([str(way.title).lower() for way in OPENINGS])
            reply = prompter.read(say("task"), [str(way.word) for way in OPENINGS])
            named = [way for at, way in enumerate(OPENINGS, 1) if _means(reply, str(at), way.task, way.word, way.title)]
            if not reply:
                named = [way for way in OPENINGS if way.task == interview.task]
            if named or _means(reply, *_UNKNOWN):
                interview.of_failure = bool(named) and named[0].task == "diagnose"
            if named and named[0].first_key:
                try:
                    return self._ask(interview.opening_question(named[0].first_key), again=True)
                except _BackError:
                    continue
            if named or _means(reply, *_UNKNOWN):
                return self._take(Reply(OPENING, {OPENING: None}, guess=False)) if interview.names_bearing else []
            if _means(reply, *_BACK):
                raise _BackError
            if not _means(reply, *_WHY):
                self._remark(say("Type 1 to {last}.", last=len(OPENINGS)))
            for way in OPENINGS:
                self._remark(say("{way}: {outcome}", way=way.title, outcome=way.leads_to))

    def _ask(self, question: Question, number: int = 0, total: int = 0, *, again: bool = False) -> list[str]:
        """Ask until there is an answer. Returns the keys that it dropped."""
        named = {"number": number, "question": question.text, "total": total}
        self._prompter.show(
            say("{number}. {question} ({number} of about {total})", **named) if number else question.text, question
        )
        so_far = self._interview.answer_to(question.fact) if again else None
        if so_far is not None:
            self._remark(say("Your answer so far: {answer}. Enter keeps it.", answer=so_far))
        completions = [*(choice.words for choice in question.choices), *map(str, (_WHY[0], _UNKNOWN[0], _BACK[0]))]
        while True:
            reply = self._prompter.read(question.label, completions)
            if _means(reply, *_BACK):
                raise _BackError
            try:
                if _means(reply, *_WHY):
                    self._explain(question)
                elif _means(reply, *_HELP):
                    self._remark(HELP)
                elif _means(reply, *_DONE):
                    if self._interview.can_conclude:
                        raise _DoneError
                    missing = say("There is no answer yet, since the load or the speed is missing.")
                    self._remark(question.if_unknown if self._interview.of_failure else missing)
                elif not reply and so_far is not None:
                    return []
                elif not reply and question.required:
                    self._remark(say('This one is needed. Give a figure, or "?" if you don\'t know.'))
                elif not reply or _means(reply, *_UNKNOWN):
                    dropped = self._take(self._interview.read(question, None))
                    self._remark(_if_unknown(question))
                    return dropped
                elif (dropped_now := self._take_typed(question, _chosen(question, reply))) is not None:
                    return dropped_now
            except WrongAnswerError as refusal:
                for problem in refusal.problems:
                    self._remark(str(beside(question.fact, problem)))

    def _explain(self, question: Question) -> None:
        if why := question.why:
            self._remark(why.text)
            if why.rule:
                self._remark(say("Rule {rule}: {reason}", rule=why.rule, reason=why.reason))
                self._remark(say("Source: {source}", source=why.source))
        else:
            self._remark(question.meaning)
        self._remark(say("If you don't know: {outcome}", outcome=_if_unknown(question)))

    def _take_typed(self, question: Question, typed: str) -> list[str] | None:
        """None if the figure was queried and taken back."""
        reply = self._interview.read(question, typed)
        while query := reply.query:
            self._remark(query.text)
            answer = self._prompter.read(say("yes, no, or the figure again"), [str(_YES[0]), str(_NO[0])])
            if _means(answer, *_BACK, *_UNKNOWN):
                return None
            if _means(answer, *_YES, *_NO):
                meant = query.likely if _means(answer, *_YES) else query.typed
                reply = self._interview.read(question, meant)._replace(query=None)
            elif answer:
                reply = self._interview.read(question, answer)
        return self._take(reply, question.fact, typed)

    def _take(self, reply: Reply, asked: str = "", typed: str | None = None) -> list[str]:
        file, path = self._interview.file, self._interview.file.path
        label, understood, dropped = self._interview.save(reply)
        if typed and reply.key != asked:
            self._remark(say("Taken as the {figure}, {answer}.", figure=label, answer=understood))
        elif typed and reply.guess:
            self._remark(say("Taken as a guess of {answer}.", answer=understood))
        elif typed and understood.lower() != typed.lower():
            self._remark(say("Taken as {answer}.", answer=understood))
        if file.path != path:
            self._remark(say("{old} is left as it is; the answers go to {new}.", old=path, new=file.path))
        if dropped:
            self._remark(say("No longer applies: {keys}.", keys=", ".join(dropped.values())))
        return list(dropped)


def _means(reply: str, *spellings: Words) -> bool:
    """English is understood in every language. One entry may hold several spellings, parted by "|"."""
    english = (one.key for one in spellings if isinstance(one, Message))
    parts = (part for one in (*map(str, spellings), *english) for part in one.split("|"))
    return _folded(reply) in map(_folded, parts)


def _folded(reply: str) -> str:
    return re.sub(r"['’]", "", reply.lower().replace("ё", "е")).rstrip("?!. ") or reply


def _chosen(question: Question, reply: str) -> str:
    """A number picks from the menu, and so does the start of one choice's words."""
    if question.type != "choice":
        return reply
    if re.fullmatch(r"[0-9]{1,3}", reply):
        if not 1 <= int(reply) <= len(question.choices):
            mend = say("Type 1 to {last}.", last=len(question.choices))
            raise WrongAnswerError(Problem(say("There is no choice {number}.", number=reply), mend))
        return str(question.choices[int(reply) - 1].value)
    begun = [choice for choice in question.choices if choice.words.lower().startswith(reply.lower())]
    return str(begun[0].value) if len(begun) == 1 and len(reply) > 3 else reply


def _if_unknown(question: Question) -> str:
    if not (question.required and question.typical):
        return question.if_unknown
    return say(
        "No bearing can be sized without it, so the typical {value} is assumed. "
        "The answer is only an example until you put in the real figure.",
        value=with_unit(question.typical, question.unit),
    )
