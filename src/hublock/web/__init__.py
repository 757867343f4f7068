"""The web page and the HTTP API: read, call, show."""
