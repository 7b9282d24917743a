"""The three folksonomy rankings to their default tolerance, beside pandas and SciPy."""
from .. import programs
from ..plan import OUTPUT, Entry, Memory, Plan, Ratio
from ..verify.folksonomy import PREFERRED_TAG, Verifier

FLAGS = {"socialrank": [], "adaptedrank": [], "folkrank": ["--prefer", f"tag:tag{PREFERRED_TAG}"]}


def entries(inputs):
    file, verifier = inputs.folksonomy(), Verifier(inputs.assignments())
    return [Entry(ranking, programs.girank(ranking, file, *flags), file, getattr(verifier, ranking))
            for ranking, flags in FLAGS.items()]


def plan(inputs):
    both, targets = [], []
    for own in entries(inputs):
        command = programs.python("folksonomy_scipy.py", own.label, own.input, OUTPUT,
                                  f"tag{PREFERRED_TAG}")
        peer = Entry(f"{own.label} in SciPy", command, own.input, own.check, peer="scipy")
        both += [own, peer]
        targets += [Ratio(own.label, peer.label, 1), Memory(own.label, 3)]
    return Plan(both, targets)
