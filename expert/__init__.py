"""Select, verify and explain rolling bearings."""
