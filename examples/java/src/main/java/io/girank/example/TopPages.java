package io.girank.example;

import io.girank.api.Job;
import io.girank.api.Result;
import io.girank.api.Row;
import io.girank.api.Runner;
import io.girank.engine.GirankException;
import io.girank.pagerank.PageRank;

/** Prints the three highest PageRanks of a link file. */
public final class TopPages {
  private TopPages() {}

  public static void main(String[] files) {
    try (Runner runner = Runner.embedded();
        Result result = runner.run(Job.of(PageRank.ALGORITHM, files))) {
      for (Row row : result.top(3)) {
        System.out.println(row.name() + "\t" + row.score());
      }
      result.notices().forEach(System.err::println);
    } catch (GirankException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}
