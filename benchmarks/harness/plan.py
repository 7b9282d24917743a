"""What a case asks the runner to time, and what it expects of the times."""
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, Optional

# Stands in a command for the folder that the program is to create and write.
OUTPUT = object()


@dataclass(frozen=True)
class Entry:
    """One timed program. `check` gets its output folder and raises `Wrong` on a bad result."""
    label: str
    command: list
    input: Path
    check: Callable[[Path], None]
    peer: Optional[str] = None
    slow: bool = False
    environment: dict = field(default_factory=dict)


@dataclass(frozen=True)
class Ratio:
    """One entry's median time over another's, with the most that it should be."""
    of: str
    to: str
    limit: Optional[float] = None


@dataclass(frozen=True)
class Memory:
    """The most resident memory, in GB, that any run of an entry should take."""
    of: str
    limit: float


@dataclass(frozen=True)
class Figure:
    """What a study measured, with the least or the most that it should be."""

    measure: str
    value: float
    at_least: Optional[float] = None
    at_most: Optional[float] = None


@dataclass(frozen=True)
class Plan:
    """`before` runs once ahead of the entries, and is not timed."""
    entries: list
    targets: list
    before: Callable[[], None] = lambda: None
