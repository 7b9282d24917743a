package io.girank.search.build;

import com.google.common.io.Closer;
import com.google.common.util.concurrent.Uninterruptibles;
import io.girank.search.store.IndexFolder;
import io.girank.search.text.Schema;
import io.girank.search.text.WordAnalyzer;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;

/**
 * Writes the Lucene index: one segment with the documents in a given order. Each core turns a range
 * of them into segments, and one merge joins those.
 */
final class DocumentWriter {
  private static final double BUFFER_MEGABYTES = 64;
  private static final int LEAST_PER_THREAD = 50_000;
  private static final int MOST_THREADS = 8;

  /** Makes documents for one thread. */
  interface Source {
    Document document(int place) throws IOException;
  }

  private DocumentWriter() {}

  static void write(
      Path folder,
      WordAnalyzer analyzer,
      int count,
      Supplier<Source> sources,
      Map<String, String> commitData)
      throws IOException {
    int cores = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
    int threads = Math.min(cores, 1 + count / LEAST_PER_THREAD);
    try (Closer open = Closer.create()) {

      List<Callable<Directory>> ranges = new ArrayList<>();
      for (int part = 0; part < threads; part++) {
        Path scratch = folder.resolveSibling("part-" + part);
        open.register(() -> IOUtils.rm(scratch));
        Directory files = open.register(IndexFolder.directory(scratch));
        Source source = sources.get();
        int from = (int) ((long) count * part / threads);
        int to = (int) ((long) count * (part + 1) / threads);
        ranges.add(() -> writeRange(files, analyzer, source, from, to));
      }
      List<CodecReader> segments = new ArrayList<>();
      for (Directory part : runAll(ranges)) {
        DirectoryReader reader = open.register(DirectoryReader.open(part));
        reader.leaves().forEach(leaf -> segments.add((CodecReader) leaf.reader()));
      }
      Directory whole = open.register(IndexFolder.directory(folder));
      IndexWriterConfig merging = config(analyzer).setMergeScheduler(new SerialMergeScheduler());
      IndexWriter writer = open.register(new IndexWriter(whole, merging));
      writer.addIndexes(segments.toArray(CodecReader[]::new));
      writer.setLiveCommitData(commitData.entrySet());
      writer.commit();
    }
  }

  private static Directory writeRange(
      Directory files, WordAnalyzer analyzer, Source source, int from, int to) throws IOException {
    IndexWriterConfig unmerged = config(analyzer).setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(files, unmerged.setUseCompoundFile(false))) {
      for (int place = from; place < to; place++) {
        if (Thread.interrupted()) {
          throw new InterruptedIOException();
        }
        writer.addDocument(source.document(place));
      }
      writer.commit();
    }
    return files;
  }

  /** Returns only when no thread writes any more. */
  private static List<Directory> runAll(List<Callable<Directory>> tasks) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(tasks.size());
    try {
      List<Directory> written = new ArrayList<>();
      for (Future<Directory> task : pool.invokeAll(tasks)) {
        written.add(task.get());
      }
      return written;
    } catch (ExecutionException e) {
      throw IOUtils.rethrowAlways(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The index was not finished.");
    } finally {
      pool.shutdownNow();
      Uninterruptibles.awaitTerminationUninterruptibly(pool);
    }
  }

  private static IndexWriterConfig config(WordAnalyzer analyzer) {
    return new IndexWriterConfig(analyzer)
        .setSimilarity(Schema.SIMILARITY)
        .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
        .setRAMBufferSizeMB(BUFFER_MEGABYTES)
        .setCommitOnClose(false);
  }
}
