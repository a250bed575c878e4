"""Forward chaining, stage by stage."""

from collections.abc import Hashable, Mapping
from typing import Any

from expert.engine.base import RuleBase
from expert.engine.builtin import BuiltinMatcher
from expert.engine.course import Course, Matchers
from expert.engine.evaluation import Evaluation, Lookup
from expert.engine.matchers import MatcherMaker
from expert.engine.record import Entry, record_of
from expert.engine.revision import Revision, leading_to
from expert.engine.rule import GIVEN, Rule, may_fire


class Chainer:
    """Runs the stages of a rule base. No run depends on another, so threads may share it."""

    def __init__(self, base: RuleBase, make: MatcherMaker, like: "Chainer | None" = None) -> None:
        """It shares the plans of `like`, a chainer of the same rule base, since they do not depend on the matcher."""
        self.base = base
        self._make = make
        self._matchers: dict[Course, Matchers] = {}
        self._rewards: dict[str, list[Rule]] = {}
        self._courses: dict[Hashable, Course] = like._courses if like else {}
        self._revisions: dict[tuple[str, ...], tuple[Revision, Course]] = like._revisions if like else {}

    def run(
        self,
        stage: str,
        parent: Evaluation | None = None,
        *,
        scope: str = "",
        given: Mapping[str, Any] | None = None,
        lookup: Lookup | None = None,
        links: Mapping[str, tuple[Evaluation, str]] | None = None,
        revising: bool = False,
        only: tuple[str, ...] = (),
    ) -> Evaluation:
        """Evaluate a stage on top of `parent`. What is given outranks what is looked up, and both outrank rules.

        With `revising`, what the earlier stages would have concluded from the lookup's facts is concluded again.
        With `only`, no more is concluded than those facts rest on, and no other fact can be relied on.
        """
        again = None
        if revising and parent and lookup:
            revision, again = self._revision(stage, *lookup.values)
            parent = revision.withdrawn_from(parent)
        facts = parent.facts.copy() if parent else {}
        for name, value in (given or {}).items():
            facts.setdefault(name, value)
            facts[name + GIVEN] = True
        found = {n: v for n, v in lookup.values.items() if v is not None and n not in facts} if lookup else {}
        facts |= found
        entries = self._follow(again, facts) if again else ()
        record = record_of(entries + self._follow(self._course(stage, only, facts), facts))
        score = sum(record.points, parent.score if parent else 0)
        return Evaluation(
            scope, parent, facts, given or {}, lookup, found, links or {}, self.base.renamed, (), record, score
        )

    def foresee(self, stage: str, parent: Evaluation, name: str) -> Any:
        """The value that a stage would give one fact, for much less than the cost of running it.

        It is a trial that no answer shows, so it goes to the built-in matcher.
        """
        facts = parent.facts.copy()
        self._course(stage, (name,), facts).run(facts)
        return facts.get(name)

    def _course(self, stage: str, only: tuple[str, ...], facts: Mapping[str, Any]) -> Course:
        course = self._course_for(stage, only, frozenset())
        return self._course_for(stage, only, course.outputs.intersection(facts)) if only else course

    def _course_for(self, stage: str, only: tuple[str, ...], known: frozenset[str]) -> Course:
        if (key := (stage, only, known)) not in self._courses:
            layers = leading_to(self.base, stage, only, known) if only else self.base.stages[stage]
            self._courses[key] = Course(layers, self.base.facts)
        return self._courses[key]

    def _follow(self, course: Course, facts: dict[str, Any]) -> tuple[Entry, ...]:
        if self._make is not BuiltinMatcher and course not in self._matchers:
            self._matchers[course] = course.matchers(self._make)
        return course.run(facts, self._matchers.get(course))

    def _revision(self, stage: str, *names: str) -> tuple[Revision, Course]:
        if (key := (stage, *names)) not in self._revisions:
            revision = Revision(self.base, stage, names)
            self._revisions[key] = revision, Course(revision.layers, self.base.facts)
        return self._revisions[key]

    def most_points(self, stage: str, facts: Mapping[str, Any]) -> float:
        """The most that a stage can add to a score, given what is known before it."""
        if stage not in self._rewards:
            steps = (task.step for layer in self.base.stages[stage] for task in layer if not task.outputs)
            self._rewards[stage] = [step for step in steps if isinstance(step, Rule) and step.points > 0]
        return sum(rule.points for rule in self._rewards[stage] if may_fire(rule, facts))
