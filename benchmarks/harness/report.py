"""Results as Markdown and JSON."""
import json
import os
import platform
from dataclasses import asdict

from .plan import Memory

FORMAT_VERSION = 1


class Report:
    """Rewrites both files after each case, so that a run cut short keeps what it measured."""

    def __init__(self, folder, scale):
        memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
        machine = f"{os.cpu_count()} cores ({platform.machine()}), {memory / 1e9:.0f} GB"
        self.folder = folder
        self.document = {"format_version": FORMAT_VERSION, "machine": machine, "scale": scale,
                         "cases": {}}
        self.markdown = (f"# girank benchmark\n\n{machine}; inputs at {scale:g} times full size. "
                         "Times are medians over the runs shown, from file to file; memory is the "
                         "highest resident size of any run. Each timed result was validated.\n")

    def add(self, case, results, targets):
        """Returns the case's Markdown."""
        verdicts = [verdict for target in targets if (verdict := _judge(target, results))]
        self.document["cases"][case] = {
            "results": {label: asdict(result) for label, result in results.items()},
            "targets": verdicts}
        section = f"\n## {case}\n" + _table(
            ["Program", "Seconds", "Range", "Runs", "Peak GB", "Seconds by phase"],
            [[label, *_cells(result)] for label, result in results.items()])
        if verdicts:
            section += _table(["Measure", "Value", "At most", "Verdict"], [
                [verdict["measure"], f"{'< ' * verdict['upper_bound']}{verdict['value']:.3g}",
                 verdict["limit"] or "", verdict["verdict"]] for verdict in verdicts])
        return self._publish(section)

    def add_study(self, case, figures):
        """Returns the study's Markdown."""
        self.document["cases"][case] = {"figures": [asdict(figure) for figure in figures]}
        return self._publish(f"\n## {case}\n" + _table(
            ["Measure", "Value", "Target", "Verdict"],
            [[figure.measure, f"{figure.value:.3f}", *_target(figure)] for figure in figures]))

    def _publish(self, section):
        self.markdown += section
        self.folder.mkdir(parents=True, exist_ok=True)
        (self.folder / "results.md").write_text(self.markdown, "utf-8")
        (self.folder / "results.json").write_text(json.dumps(self.document, indent=1), "utf-8")
        return section


def _target(figure):
    if figure.at_least is not None:
        target, met = f"at least {figure.at_least}", figure.value >= figure.at_least
    elif figure.at_most is not None:
        target, met = f"at most {figure.at_most}", figure.value <= figure.at_most
    else:
        return ["", ""]
    return [target, "met" if met else "MISSED"]


def _cells(result):
    if result.failure:
        return ["FAILED", "", "", "", result.failure]
    if result.stopped_after:
        return [f"> {result.stopped_after:g}", "", "", "", "stopped at --timeout, not validated"]
    times = [run.seconds for run in result.runs]
    return [f"{result.seconds():.1f}", f"{min(times):.1f} to {max(times):.1f}", len(times),
            f"{result.peak_gb():.2f}",
            ", ".join(f"{phase} {seconds:.1f}" for phase, seconds in result.phases().items())]


def _judge(target, results):
    """Nothing, if an entry that the target needs failed or was left out."""
    own = results.get(target.of)
    if not own or not own.sound():
        return None
    bound = False
    if isinstance(target, Memory):
        measure, value = f"{target.of}: peak GB", own.peak_gb()
    else:
        other = results.get(target.to)
        if not other or other.failure:
            return None
        bound = other.stopped_after is not None
        measure = f"{target.of} / {target.to}"
        value = own.seconds() / (other.stopped_after or other.seconds())
    if target.limit is None:
        verdict = ""
    elif value <= target.limit:
        verdict = "met"
    else:
        verdict = "unknown" if bound else "MISSED"
    return {"measure": measure, "value": value, "upper_bound": bound, "limit": target.limit,
            "verdict": verdict}


def _table(header, rows):
    return "\n" + "".join(
        "| " + " | ".join(str(cell).replace("|", "\\|") for cell in row) + " |\n"
        for row in [header, ["---"] * len(header), *rows])
