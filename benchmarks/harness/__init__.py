"""The benchmark: cases say what to run, the runner times it, verifiers check it."""
