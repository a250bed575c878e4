"""Formulas as pure functions, in N, mm, rpm, h, °C, µm and mm²/s. No I/O and no judgement."""
