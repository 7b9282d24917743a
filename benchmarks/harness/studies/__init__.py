"""Measurements that are no race. Each is a function from the inputs to a list of figures."""
from . import closeness, crawl, database, quality, related, server

STUDIES = {"search-quality": quality.figures, "search-closeness": closeness.figures,
           "related": related.figures,
           "database-sqlite": database.on_sqlite, "database-mariadb": database.on_mariadb,
           "database-postgresql": database.on_postgresql,
           "crawl-pace": crawl.pace, "crawl-memory": crawl.memory,
           "server-links": server.on_links, "server-tags": server.on_tags,
           "server-load": server.under_load}
