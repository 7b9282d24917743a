"""Measurements that are no race. Each is a function from the inputs to a list of figures."""
from . import closeness, crawl, quality, related, server

STUDIES = {"search-quality": quality.figures, "search-closeness": closeness.figures,
           "related": related.figures,
           "server-links": server.on_links, "server-tags": server.on_tags,
           "crawl-pace": crawl.pace, "crawl-memory": crawl.memory}
