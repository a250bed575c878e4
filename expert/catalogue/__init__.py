"""The figures of knowledge/ as objects: bearings, designations, tolerances and lubricants."""
