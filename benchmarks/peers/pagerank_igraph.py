"""PageRank with igraph, which always runs to convergence. Arguments: FILE FOLDER."""
import sys

import igraph

import link_table

file, folder = sys.argv[1:]
names, links = link_table.read(file)
# igraph takes a stream of int pairs faster than it takes an array.
graph = igraph.Graph(len(names), zip(links[:, 0].tolist(), links[:, 1].tolist()), directed=True)
link_table.write(folder, names, graph.pagerank(damping=0.85))
