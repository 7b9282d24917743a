"""Each case is a function from the inputs to a plan."""
from . import distances, folksonomy, growth, pagerank, paths, shape, small, speed

CASES = {
    "pagerank-edges": pagerank.edges,
    "pagerank-ntriples": pagerank.ntriples,
    "bzip2": pagerank.bzip2,
    "small-five-pages": small.five_pages,
    "small-page-links": small.page_links,
    "folksonomy": folksonomy.plan,
    "distances": distances.plan,
    "paths": paths.plan,
    **{f"shape-{row}": plan for row, plan in shape.ROWS.items()},
    **{f"speed-{row}": plan for row, plan in speed.ROWS.items()},
    **{f"growth-{job}": growth.of(job) for job in growth.JOBS},
}
