"""What girank says of containers that do not fit or that YARN kills. Neither is tried again."""
from checks import hosts, inputs
from checks.girank import Run, require


def fails(applications, flags, *phrases):
    before = hosts.applications()
    Run("pagerank", hosts.put(inputs.triples()), "--cluster", *flags).fails_with(*phrases)
    submitted = hosts.applications() - before
    require(submitted == applications, f"{submitted} applications were submitted")
    return f"{submitted} submitted; says '{phrases[0]}'"


def rounding():
    """As asked for, these would fit with 6 GB to spare."""
    return fails(0, ("--workers", 7, "--worker-memory", "1100m"),
                 "8 containers of 2,048 MB", "18,432 MB", "2 nodes of 8,192 MB")


def virtual_memory():
    return fails(1, ("--iterations", 1000,
                     "-Dmapreduce.map.java.opts=-XX:CompressedClassSpaceSize=2g"),
                 "for its virtual memory", "vmem-pmem-ratio")


CHECKS = {"rounding": rounding, "virtual-memory": virtual_memory}
