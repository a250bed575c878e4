"""The whole program as one object. Its help is in the locale that holds when this is imported."""

from expert.cli.menu import whole_program

app = whole_program()
