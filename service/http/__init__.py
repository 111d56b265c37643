"""The web service: Flask, keys, OpenAPI and the page."""
