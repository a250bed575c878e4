"""Rules, formulas and catalogue put to work on a case."""
