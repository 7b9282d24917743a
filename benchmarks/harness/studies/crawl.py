"""Crawls of 200 hosts, each a port on loopback that this process serves."""
import asyncio
import contextlib
import random
import tempfile
import threading
import time
from pathlib import Path

from .. import programs
from ..plan import Figure

HOSTS = 200
DELAY, ANSWER_SECONDS = 1, 0.5
PACED_PAGES, FEW_PAGES, MANY_PAGES = 60, 100, 1000
_RANDOM = random.Random(15)
_WORDS = [f"{_RANDOM.getrandbits(24):x}" for _ in range(500)]
TEXT = " ".join(_RANDOM.choices(_WORDS, k=3000))


def pace(inputs):
    """Slow hosts. The time is the whole command's, with its start and robots.txt."""
    pages = _scaled(PACED_PAGES, inputs)
    seconds, peak = _crawl(inputs, pages, DELAY, ANSWER_SECONDS)
    rate = HOSTS * pages / seconds
    return [Figure("pages per second", rate),
            Figure("share of what --delay allows", rate / (HOSTS / DELAY), 0.8),
            Figure("peak memory, GB", peak)]


def memory(inputs):
    """Hosts that answer at once, and no delay."""
    sizes = [_scaled(FEW_PAGES, inputs), _scaled(MANY_PAGES, inputs)]
    (_, few), (seconds, many) = (_crawl(inputs, pages, 0, 0) for pages in sizes)
    return [Figure(f"peak memory for {HOSTS * sizes[0]:,} pages, GB", few),
            Figure(f"peak memory for {HOSTS * sizes[1]:,} pages, GB", many),
            Figure("the first as a share of the second", few / many, 0.8),
            Figure("pages per second in the second", HOSTS * sizes[1] / seconds)]


def _scaled(pages, inputs):
    return max(2, round(pages * inputs.scale))


def _crawl(inputs, pages, delay, answer_seconds):
    """Seconds and peak GB for so many pages a host, all but the first found by their links."""
    with tempfile.TemporaryDirectory(dir=inputs.folder) as scratch, \
            _hosts(pages, answer_seconds) as hosts:
        first, peak = Path(scratch, "first.txt"), Path(scratch, "peak")
        first.write_text("".join(f"{host}/0\n" for host in hosts), "utf-8")
        start = time.perf_counter()
        printed = programs.output([
            "time", "--format=%M", f"--output={peak}", programs.LAUNCHER, "crawl", first,
            "-o", Path(scratch, "pages"), "--allow-private", f"--delay={delay}", "--depth=99"])
        seconds = time.perf_counter() - start
        expected = [f"{host}/{page}\t200" for host in hosts for page in range(pages)]
        if sorted(printed.splitlines()[1:]) != sorted(expected):
            raise OSError("the crawl did not fetch every page")
        return seconds, int(peak.read_bytes()) * 1024 / 1e9


def _answer(path, pages):
    """A host's pages form a binary tree."""
    if path == "/robots.txt":
        body = "User-agent: *\nDisallow: /admin\n"
    else:
        page = int(path[1:])
        links = "".join(f"<a href='/{child}'>more</a>"
                        for child in (2 * page + 1, 2 * page + 2) if child < pages)
        body = f"<!doctype html><title>Page {page}</title><p>{TEXT}</p>{links}"
    return (f"HTTP/1.1 200 OK\r\nContent-Type: text/html\r\nContent-Length: {len(body)}\r\n\r\n"
            f"{body}").encode()


@contextlib.contextmanager
def _hosts(pages, answer_seconds):
    async def serve(reader, writer):
        with contextlib.closing(writer), \
                contextlib.suppress(asyncio.IncompleteReadError, ConnectionError):
            while True:
                request = await reader.readuntil(b"\r\n\r\n")
                await asyncio.sleep(answer_seconds)
                writer.write(_answer(request.split()[1].decode(), pages))

    with contextlib.closing(asyncio.new_event_loop()) as loop:
        servers = [loop.run_until_complete(asyncio.start_server(serve, "127.0.0.1", 0))
                   for _ in range(HOSTS)]
        hosts = [f"http://127.0.0.1:{server.sockets[0].getsockname()[1]}" for server in servers]
        thread = threading.Thread(target=loop.run_forever)
        thread.start()
        try:
            yield hosts
        finally:
            loop.call_soon_threadsafe(loop.stop)
            thread.join()
            for server in servers:
                server.close()
