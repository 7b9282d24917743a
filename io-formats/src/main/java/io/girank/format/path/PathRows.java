package io.girank.format.path;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.io.Closer;
import io.girank.output.RunFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.util.LineReader;
import org.jspecify.annotations.Nullable;

/** Reads a query's answer in order, holding one line per part file. */
public final class PathRows {
  private PathRows() {}

  /** Hands over each line as UTF-8, without its line break. */
  public static void forEach(Configuration conf, RunFolder run, Consumer<byte[]> rows)
      throws IOException {
    try (Closer files = Closer.create()) {
      List<Iterator<byte[]>> parts = new ArrayList<>();
      for (FileStatus part : run.parts()) {
        InputStream in = part.getPath().getFileSystem(conf).open(part.getPath());
        parts.add(lines(files.register(new LineReader(in))));
      }
      Iterators.mergeSorted(parts, Arrays::compareUnsigned).forEachRemaining(rows);
    }
  }

  private static Iterator<byte[]> lines(LineReader reader) {
    Text line = new Text();
    return new AbstractIterator<>() {
      @Override
      protected byte @Nullable [] computeNext() {
        try {
          return reader.readLine(line) > 0 ? line.copyBytes() : endOfData();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }
}
