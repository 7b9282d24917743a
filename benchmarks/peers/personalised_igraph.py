"""Personalised PageRank with igraph, from each NODE in turn. Arguments: FILE NODE...

Prints a line for each: the seconds that it took, then the ten best other nodes.
"""
import sys
import time

import igraph
import numpy as np

import link_table

file, *starts = sys.argv[1:]
names, links = link_table.read(file)
graph = igraph.Graph(len(names), zip(links[:, 0].tolist(), links[:, 1].tolist()), directed=True)
for start in starts:
    node = int(np.flatnonzero(names == int(start))[0])
    began = time.perf_counter()
    scores = graph.personalized_pagerank(damping=0.85, reset_vertices=[node])
    seconds = time.perf_counter() - began
    best = [other for other in np.argsort(scores)[::-1][:11] if other != node and scores[other] > 0]
    print(seconds, *names[best[:10]])
