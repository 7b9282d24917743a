package io.girank.search.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.engine.BadInputException;
import io.girank.output.RunFolder;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * An index's open files. Its folder holds {@code lucene/}, the {@link DistanceFile}, any {@link
 * Graph}, {@code run.json} and, written last, {@code _SUCCESS}.
 */
public record IndexFolder(
    int version, DirectoryReader reader, DistanceFile distances, @Nullable Graph graph)
    implements Closeable {
  public static final int FORMAT_VERSION = 2;
  public static final String COMMAND = "index";
  public static final String LUCENE = "lucene";

  /** Keys of the Lucene commit's user data. The id ties the distance file to the commit. */
  public static final String ID = "girank.id";

  public static final String FOLKSONOMY = "girank.folksonomy";
  public static final String LANGUAGE = "girank.language";
  public static final String GRAPH = "girank.graph";

  /** Held in a field, since the JDK forgets the level of a logger that nothing refers to. */
  private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

  /** Opens or creates a folder for Lucene's use. */
  public static Directory directory(Path folder) throws IOException {
    // On newer JDKs Lucene gives advice about the Vector API, which serves no feature used here.
    LUCENE_LOG.setLevel(Level.SEVERE);
    return new MMapDirectory(folder);
  }

  /** Opens an index, refusing one that is missing, unfinished, damaged or from a newer girank. */
  public static IndexFolder open(Path folder) throws IOException {
    int version = checkDescription(folder);
    List<Closeable> opened = new ArrayList<>();
    try {
      if (!Files.isDirectory(folder.resolve(LUCENE))) {
        throw new FileNotFoundException(LUCENE + " is missing");
      }
      Directory lucene = directory(folder.resolve(LUCENE));
      opened.add(lucene);
      DirectoryReader reader = DirectoryReader.open(lucene);
      opened.add(reader);
      // Lucene checks only headers and lengths on opening, and would serve a changed byte.
      for (String file : reader.getIndexCommit().getFileNames()) {
        try (IndexInput in = lucene.openInput(file, IOContext.READONCE)) {
          CodecUtil.checksumEntireFile(in);
        }
      }
      String id = reader.getIndexCommit().getUserData().get(ID);
      if (id == null || reader.leaves().size() != 1) {
        throw new CorruptIndexException("another program has changed it", LUCENE);
      }
      try (Directory root = directory(folder)) {
        IndexInput distances = root.openInput(DistanceFile.NAME, IOContext.DEFAULT);
        opened.add(distances);
        byte[] indexId = HexFormat.of().parseHex(id);
        boolean hasGraph = Boolean.parseBoolean(reader.getIndexCommit().getUserData().get(GRAPH));
        return new IndexFolder(
            version,
            reader,
            new DistanceFile(distances, indexId),
            hasGraph ? new Graph(folder, indexId) : null);
      }
    } catch (AccessDeniedException e) {
      IOUtils.closeWhileHandlingException(opened);
      throw new BadInputException(
          "The index "
              + folder
              + " cannot be read; give yourself permission to read "
              + e.getFile()
              + ".",
          e);
    } catch (IOException | RuntimeException e) {
      // Lucene parses some files before it checks them, so damage shows as any exception.
      IOUtils.closeWhileHandlingException(opened);
      throw damaged(folder, reason(e), e);
    }
  }

  /** Returns the format version. */
  private static int checkDescription(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(
          "There is no index folder " + folder + "; build one with girank index.");
    }
    Path description = folder.resolve(RunFolder.RUN_JSON);
    if (!Files.exists(description) || !Files.exists(folder.resolve(RunFolder.SUCCESS))) {
      throw new BadInputException(
          folder
              + " is unfinished or not an index, since it lacks "
              + (Files.exists(description) ? RunFolder.SUCCESS : RunFolder.RUN_JSON)
              + "; build it with girank index.");
    }
    JsonNode facts;
    try {
      facts = new ObjectMapper().readTree(Files.readAllBytes(description));
    } catch (JacksonException e) {
      throw damaged(folder, RunFolder.RUN_JSON + " is not JSON", e);
    }
    int version = facts.path("format_version").asInt();
    if (version < 1) {
      throw damaged(
          folder, RunFolder.RUN_JSON + " has no format version", new IOException(facts.toString()));
    }
    if (!facts.path("command").asText().equals(COMMAND)) {
      throw new BadInputException(
          folder
              + " holds the result of girank "
              + facts.path("command").asText()
              + ", not an index; build one with girank index.");
    }
    if (version > FORMAT_VERSION) {
      throw new BadInputException(
          "The index "
              + folder
              + " has format version "
              + version
              + ", and this girank reads up to "
              + FORMAT_VERSION
              + "; use a newer girank, or build it again.");
    }
    return version;
  }

  private static String reason(Exception e) {
    if (e instanceof NoSuchFileException missing) {
      return missing.getFile() + " is missing";
    } else if (e instanceof CorruptIndexException corrupt) {
      return corrupt.getOriginalMessage();
    }
    return e instanceof IndexFormatTooNewException
        ? "a file has an unknown version"
        : String.valueOf(e.getMessage()).lines().findFirst().orElse("");
  }

  private static BadInputException damaged(Path folder, String reason, Exception cause) {
    return new BadInputException(
        "The index " + folder + " is damaged (" + reason + "); build it again with girank index.",
        cause);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(graph, distances, reader, reader.directory());
  }
}
