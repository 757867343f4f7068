"""The release number, in the one place that packaging and the program both read."""

__version__ = "0.3.0"
