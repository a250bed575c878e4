"""The formulas of the rule base: each binds facts to the numeric core and to the tables of knowledge/."""

from expert.advice.formulas import fits, life, loads, lubrication, shaft

FORMULAS = (loads.formula, life.formula, fits.formula, lubrication.formula, shaft.formula)
