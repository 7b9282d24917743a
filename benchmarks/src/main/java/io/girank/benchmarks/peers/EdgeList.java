package io.girank.benchmarks.peers;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A tab-separated edge list with its names numbered from 0, so that peers work on ints. */
final class EdgeList {
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final IntList ends = new IntArrayList();

  EdgeList(Path file) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        int tab = line.indexOf('\t');
        add(line.substring(0, tab));
        add(line.substring(tab + 1));
      }
    }
  }

  private void add(String name) {
    int number = numbers.getOrDefault(name, names.size());
    if (number == names.size()) {
      numbers.put(name, number);
      names.add(name);
    }
    ends.add(number);
  }

  int nodes() {
    return names.size();
  }

  int links() {
    return ends.size() / 2;
  }

  int source(int link) {
    return ends.getInt(2 * link);
  }

  int target(int link) {
    return ends.getInt(2 * link + 1);
  }

  void writeScores(Path folder, IntToDoubleFunction score) throws IOException {
    try (Writer out = Files.newBufferedWriter(Files.createDirectory(folder).resolve("part-0"))) {
      for (int node = 0; node < nodes(); node++) {
        out.write(names.get(node) + '\t' + score.applyAsDouble(node) + '\n');
      }
    }
  }
}
