"""Materials, ISO 286 limits and screws, with their tables."""
