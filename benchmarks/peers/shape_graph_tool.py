"""Components or HITS with graph-tool, on all cores. Arguments: components|hits FILE FOLDER."""
import sys
from pathlib import Path

import pandas as pd
from graph_tool import Graph
from graph_tool.centrality import hits
from graph_tool.topology import label_components

import link_table

job, file, folder = sys.argv[1:]
names, links = link_table.read(file)
graph = Graph()
graph.add_vertex(len(names))
graph.add_edge_list(links)
if job == "components":
    link_table.write(folder, names, label_components(graph, directed=False)[0].a)
else:
    _, authorities, hubs = hits(graph)
    scores = {"authority": pd.Series(authorities.a, names), "hub": pd.Series(hubs.a, names)}
    Path(folder).mkdir()
    pd.concat(scores).to_csv(Path(folder, "part-0"), sep="\t", header=False)
