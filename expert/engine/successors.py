"""Which shipped rules an id means today, by what the rule files record under `released`."""

from collections.abc import Iterator, Mapping, Sequence

from expert.engine.rule import ROW

Ids = Mapping[str, Sequence[str]]


class Successors:
    """`rows` and `successors` are as released.

    `present` has each shipped rule, table, row and formula, with the ids of the steps that it consists of.
    """

    def __init__(self, rows: Ids, successors: Ids, present: Ids) -> None:
        self._rows, self._successors, self._present = rows, successors, present
        self._positions = {
            f"{table}.{number}": table + ROW + name
            for table, names in rows.items()
            for number, name in enumerate(names, start=1)
        }

    def __contains__(self, name: str) -> bool:
        """Whether it is, or ever was, a shipped id."""
        table, _, row = name.partition(ROW)
        listed = (self._present, self._positions, self._successors)
        return any(name in ids for ids in listed) or row in self._rows.get(table, ())

    def is_row(self, name: str) -> bool:
        return ROW in name or name in self._positions

    def of(self, name: str) -> tuple[str, ...]:
        """The ids of rules, rows and formulas; none for an id that was dropped, or never shipped."""
        return tuple(dict.fromkeys(self._follow(self._positions.get(name, name), ())))

    def _follow(self, name: str, passed: tuple[str, ...]) -> Iterator[str]:
        successors = self._successors
        table, _, row = name.partition(ROW)
        if name in passed:  # an id that is among its own successors
            yield from self._present.get(name, ())
            return
        if name in successors:
            later = list(successors[name])
        elif name in self._present:
            later = [name]
        else:
            later = [renamed + ROW + row for renamed in successors.get(table, ()) if row]
        later += (name + ROW + row for row in self._rows.get(name, ()))  # a row may have left its table
        for other in later:
            yield from self._follow(other, (*passed, name))
