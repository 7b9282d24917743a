package io.girank.search.store;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.engine.BadInputException;
import io.girank.output.RunFolder;
import io.girank.search.text.WordAnalyzer;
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
import java.util.Map;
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
    int version,
    DirectoryReader reader,
    NodeLookup nodes,
    DistanceFile distances,
    @Nullable Graph graph)
    implements Closeable {
  public static final int FORMAT_VERSION = 2;
  public static final String COMMAND = "index";
  public static final String LUCENE = "lucene";

  /** Keys of the Lucene commit's user data. The id ties the distance file to the commit. */
  private static final String ID = "girank.id";

  private static final String FOLKSONOMY = "girank.folksonomy";
  private static final String LANGUAGE = "girank.language";
  private static final String GRAPH = "girank.graph";

  /** Held in a field, since the JDK forgets the level of a logger that nothing refers to. */
  private static final Logger LUCENE_LOG = Logger.getLogger("org.apache.lucene");

  /** Opens or creates a folder for Lucene's use. */
  public static Directory directory(Path folder) throws IOException {
    // On newer JDKs Lucene gives advice about the Vector API, which serves no feature used here.
    LUCENE_LOG.setLevel(Level.SEVERE);
    return new MMapDirectory(folder);
  }

  /** What the Lucene commit records about the whole index. */
  public static Map<String, String> commitData(
      byte[] id, boolean folksonomy, String language, boolean graph) {
    return Map.of(
        ID,
        HexFormat.of().formatHex(id),
        FOLKSONOMY,
        String.valueOf(folksonomy),
        LANGUAGE,
        language,
        GRAPH,
        String.valueOf(graph));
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
      Map<String, String> facts = reader.getIndexCommit().getUserData();
      if (!facts.containsKey(ID) || reader.leaves().size() != 1) {
        throw new CorruptIndexException("another program has changed it", LUCENE);
      }
      IndexInput vectors = directory(folder).openInput(DistanceFile.NAME, IOContext.DEFAULT);
      opened.add(vectors);
      byte[] id = HexFormat.of().parseHex(facts.get(ID));
      DistanceFile distances = new DistanceFile(vectors, id);
      WordAnalyzer analyzer =
          facts.containsKey(LANGUAGE)
              ? new WordAnalyzer(facts.get(LANGUAGE))
              : WordAnalyzer.VERSION_1;
      Graph graph = Boolean.parseBoolean(facts.get(GRAPH)) ? new Graph(folder, id) : null;
      NodeLookup nodes =
          new NodeLookup(
              reader.leaves().get(0).reader(),
              analyzer,
              Boolean.parseBoolean(facts.get(FOLKSONOMY)),
              graph);
      return new IndexFolder(version, reader, nodes, distances, graph);
    } catch (AccessDeniedException e) {
      IOUtils.closeWhileHandlingException(opened);
      throw new BadInputException(
          "The index %s cannot be read; give yourself permission to read %s."
              .formatted(folder, e.getFile()),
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

    for (String file : List.of(RunFolder.RUN_JSON, RunFolder.SUCCESS)) {
      if (!Files.exists(folder.resolve(file))) {
        throw new BadInputException(
            "%s is unfinished or not an index, since it lacks %s; build it with girank index."
                .formatted(folder, file));
      }
    }
    JsonNode facts;
    try {
      facts = new ObjectMapper().readTree(Files.readAllBytes(folder.resolve(RunFolder.RUN_JSON)));
    } catch (JacksonException e) {
      throw damaged(folder, RunFolder.RUN_JSON + " is not JSON", e);
    }
    int version = facts.path("format_version").asInt();
    if (version < 1) {
      throw damaged(folder, RunFolder.RUN_JSON + " has no format version", new IOException());
    }
    if (!facts.path("command").asText().equals(COMMAND)) {
      throw new BadInputException(
          "%s holds the result of girank %s, not an index; build one with girank index."
              .formatted(folder, facts.path("command").asText()));
    }
    if (version > FORMAT_VERSION) {
      throw new BadInputException(
          "The index %s has format version %s, and this girank reads up to %s; use a newer girank, or build it again."
              .formatted(folder, version, FORMAT_VERSION));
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
