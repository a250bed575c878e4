"""The public functions, which `expert` exports. docs/python.md describes them."""
