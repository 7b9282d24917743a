package io.girank.engine.saved;

import com.google.common.io.CountingInputStream;
import io.girank.engine.name.NameList;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads one file of records, a run at a time. */
public final class RecordReader implements Closeable {
  private final CountingInputStream counted;
  private final DataInputStream in;
  private final NameList names = new NameList();

  public RecordReader(SavedGraph graph, String file) throws IOException {
    counted = new CountingInputStream(graph.read(file));
    in = new DataInputStream(counted);
  }

  /** Hands over the next run, and returns false if there is none. */
  public boolean next(Consumer<Records> runs) throws IOException {
    boolean more = in.read() >= 0;
    if (more) {
      runs.accept(Records.read(in, names));
    }
    return more;
  }

  public long bytesRead() {
    return counted.getCount();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
