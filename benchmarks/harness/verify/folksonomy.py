"""Checks a folksonomy ranking by applying its equation once: a right answer hardly moves."""
import numpy as np

from . import output

USER, TAG, RESOURCE = KINDS = range(3)
NAMES = [(b"user\tuser", b"0\t"), (b"tag\ttag", b"1\t"), (b"resource\titem", b"2\t")]
PREFERRED_TAG = 7
# The programs stop at a change of 1e-6, and the next change is smaller still.
TOLERANCE = 2e-6
CHUNK = 1 << 24


class Verifier:
    def __init__(self, assignments):
        self.rows = assignments

    def socialrank(self, folder):
        scores, _ = self._read(folder)
        for kind in KINDS:
            output.require(scores[kind].min() >= 0, "a score is negative")
            output.require_close("length", abs(np.linalg.norm(scores[kind]) - 1), 1e-9)
        passed, vector = {}, scores[RESOURCE]
        route = [RESOURCE, USER, TAG, RESOURCE, TAG, USER, RESOURCE]
        for source, target in zip(route, route[1:]):
            vector = self._pass(vector, source, target, len(scores[target]))
            passed[target] = vector = vector / np.linalg.norm(vector)
        for kind in KINDS:
            output.require_close("scores", np.linalg.norm(passed[kind] - scores[kind]), TOLERANCE)

    def adaptedrank(self, folder):
        scores, counts = self._read(folder)
        weights = np.concatenate(scores)
        output.require_close("sum", abs(weights.sum() - 1), 1e-9)
        step = 0.35 * weights + 0.65 * self._spread(scores, counts)
        output.require_close("scores", np.abs(step - weights).sum(), TOLERANCE)

    def folkrank(self, folder):
        scores, counts = self._read(folder)
        uniform = (np.concatenate(counts) > 0).astype(float)
        preference = uniform.copy()
        preference[len(counts[USER]) + PREFERRED_TAG] += np.count_nonzero(counts[TAG])
        jump = preference / preference.sum() - uniform / uniform.sum()
        step = 0.7 * self._spread(scores, counts) + 0.3 * jump
        output.require_close("scores", np.abs(step - np.concatenate(scores)).sum(), TOLERANCE)

    def _read(self, folder):
        """For each kind, the scores and the numbers of assignments, by node number."""
        table = output.table(folder, NAMES, dtype={0: np.int8, 1: np.int64, 2: float})
        counts = [np.bincount(self.rows[:, kind]) for kind in KINDS]
        scores = [np.zeros(len(count)) for count in counts]
        for kind in KINDS:
            own = table[table[0] == kind]
            output.require_nodes(own[1].to_numpy(), counts[kind] > 0)
            scores[kind][own[1].to_numpy()] = own[2].to_numpy()
        return scores, counts

    def _pass(self, values, source, target, size):
        chunks = (self.rows[start:start + CHUNK] for start in range(0, len(self.rows), CHUNK))
        return sum(np.bincount(rows[:, target], values[rows[:, source]], size) for rows in chunks)

    def _spread(self, scores, counts):
        """An assignment gives each of its nodes two links, so it carries half a share on each."""
        shares = [score / np.maximum(2 * count, 1) for score, count in zip(scores, counts)]
        return np.concatenate([
            sum(self._pass(shares[source], source, target, len(scores[target]))
                for source in KINDS if source != target) for target in KINDS])
