"""The web app: a thin shell over the public functions. docs/web.md lists its routes."""

from expert.web.app import create_app

__all__ = ["create_app"]
