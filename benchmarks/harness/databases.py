"""Empty databases for the length of a `with`, each reached through its own command-line client."""
import contextlib
import os
import secrets
import socket
import subprocess
from dataclasses import dataclass

from . import programs


@dataclass(frozen=True)
class Database:
    """`importer` is the statement that fills {table} from {file}, which has tabs and a header."""
    url: str
    client: list
    importer: str
    environment: dict

    def run(self, sql, stdout=subprocess.PIPE):
        """What the client prints: a line for each row, with tabs."""
        return subprocess.run(self.client, input=sql + "\n", stdout=stdout, encoding="utf-8",
                              env=self.environment, check=True).stdout

    def fill(self, table, file):
        self.run(self.importer.format(table=table, file=file))

    def session(self):
        return subprocess.Popen(self.client, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                encoding="utf-8", env=self.environment)


@contextlib.contextmanager
def sqlite(folder):
    file = folder / "site.db"
    database = Database(f"jdbc:sqlite:{file}",
                        ["sqlite3", "-bail", "-tabs", "-cmd", ".timeout 60000", file],
                        ".import --skip 1 '{file}' {table}", dict(os.environ))
    database.run("PRAGMA journal_mode = WAL;")
    yield database


@contextlib.contextmanager
def mariadb():
    with _server("mariadb", "MYSQL_PWD") as (url, port, environment):
        yield Database(url, ["mariadb", "--no-defaults", "--host=127.0.0.1", f"--port={port}",
                             "--user=girank", "--local-infile", "--quick", "--unbuffered",
                             "--skip-column-names", "site"],
                       "LOAD DATA LOCAL INFILE '{file}' INTO TABLE {table} IGNORE 1 LINES;",
                       environment)


@contextlib.contextmanager
def postgresql():
    with _server("postgresql", "PGPASSWORD") as (url, _, environment):
        yield Database(url, ["psql", "--no-psqlrc", "--quiet", "--no-align", "--tuples-only",
                             "--field-separator=\t", "--set=ON_ERROR_STOP=1",
                             "--set=FETCH_COUNT=10000", url.removeprefix("jdbc:")],
                       "\\copy {table} FROM '{file}' (FORMAT csv, DELIMITER E'\\t', HEADER)\n"
                       "VACUUM ANALYZE {table};", environment)


@contextlib.contextmanager
def _server(kind, clients_variable):
    password = secrets.token_hex(8)
    environment = {**os.environ, "GIRANK_DATABASE_PASSWORD": password, clients_variable: password}
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with subprocess.Popen([programs.ROOT / "tests/database-server", kind, str(port)],
                          stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8",
                          env=environment) as server:
        url = server.stdout.readline().strip()
        if not url:
            raise OSError(f"{kind} did not start")
        yield url, port, environment
