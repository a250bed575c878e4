"""Drawings of a result as SVG."""
