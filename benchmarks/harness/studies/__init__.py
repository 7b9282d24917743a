"""Measurements that are no race. Each is a function from the inputs to a list of figures."""
from . import closeness, database, quality, related, server

STUDIES = {"search-quality": quality.figures, "search-closeness": closeness.figures,
           "related": related.figures,
           "database-sqlite": database.on_sqlite, "database-mariadb": database.on_mariadb,
           "database-postgresql": database.on_postgresql,
           "server-links": server.on_links, "server-tags": server.on_tags}
