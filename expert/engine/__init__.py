"""A forward-chaining rule engine. It knows nothing of bearings."""
