"""PageRank with graph-tool, on all cores. Arguments: FILE ITERATIONS FOLDER."""
import sys

from graph_tool import Graph
from graph_tool.centrality import pagerank

import link_table

file, iterations, folder = sys.argv[1:]
names, links = link_table.read(file)
graph = Graph()
graph.add_vertex(len(names))
graph.add_edge_list(links)
link_table.write(folder, names, pagerank(graph, epsilon=0, max_iter=int(iterations)).a)
