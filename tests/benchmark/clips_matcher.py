"""CLIPS behind the product's matcher interface: one wide fact against a layer of rules, as the others work."""

import json

import clips

OPERATORS = {"over": ">", "from": ">=", "upto": "<=", "below": "<"}


def literal(value):
    return repr(value) if isinstance(value, float) else json.dumps(str(value), ensure_ascii=False)


def constraint(test, variable):
    if test.relation in OPERATORS:
        return f"~nil&:({OPERATORS[test.relation]} {variable} {literal(test.operand)})"
    if test.relation == "in":
        return f":(or {' '.join(f'(eq {variable} {literal(value)})' for value in test.operand)} FALSE)"
    if test.relation == "not":
        return "~nil" + "".join(f"&~{literal(value)}" for value in test.operand)
    return "~nil" if test.relation == "known" else "nil"


class ClipsMatcher:
    def __init__(self, clauses):
        self.slots = {key: f"p{n}" for n, key in enumerate(dict.fromkeys(test.key for one in clauses for test in one))}
        self.valued = {test.key for clause in clauses for test in clause if test.operand is not None}
        self.clips = clips.Environment()
        self.clips.build(f"(deftemplate wide {' '.join(f'(slot {slot})' for slot in self.slots.values())})")
        for index, clause in enumerate(clauses):
            patterns = " ".join(self.pattern(key, clause) for key in dict.fromkeys(test.key for test in clause))
            self.clips.build(f"(defrule r{index} (wide {patterns}) =>)")
        self.wide = self.clips.find_template("wide")

    def pattern(self, key, clause):
        slot, tests = self.slots[key], [test for test in clause if test.key == key]
        if len(tests) == 1 and tests[0].relation == "in":  # constants, which CLIPS indexes
            return f"({slot} {'|'.join(map(literal, tests[0].operand))})"
        return f"({slot} ?{slot}&{'&'.join(constraint(test, f'?{slot}') for test in tests)})"

    def __call__(self, facts):
        """Asserting through the template and reading the agenda is the fastest way that was found."""
        known = {key: facts[key] for key in self.slots if key in facts}
        wide = self.wide.assert_fact(**{self.slots[key]: self.slot_value(key, value) for key, value in known.items()})
        matched = tuple(sorted(int(activation.name[1:]) for activation in self.clips.activations()))
        wide.retract()
        return matched

    def slot_value(self, key, value):
        return 1 if key not in self.valued else value if isinstance(value, float) else str(value)
