package io.girank.engine.saved;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import io.girank.engine.BadInputException;
import io.girank.engine.job.RunReport;
import java.io.CharConversionException;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.MRJobConfig;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;

/** The folder that {@code girank load} wrote. docs/saved-graphs.md has its format. */
public record SavedGraph(FileSystem fs, Path folder, Manifest manifest) {
  public static final int FORMAT_VERSION = 1;
  public static final String MANIFEST = "girank-graph.json";
  public static final String BLOCK = "block-";
  public static final String RECORDS = "records-";
  public static final String REDIRECTS = "redirects";

  private static final String ENDING = ".girank";
  private static final String VERSION = "format_version";
  private static final String CHECKSUM = "checksum";
  private static final String GRAPH = "graph";

  /** Whether a file of this name belongs to a saved graph. */
  public static boolean owns(String name) {
    return name.equals(MANIFEST)
        || (name.endsWith(ENDING)
            && Stream.of(BLOCK, RECORDS, REDIRECTS).anyMatch(name::startsWith));
  }

  /** Opens a graph, refusing one that is unfinished, damaged or from a newer girank. */
  public static SavedGraph open(Configuration conf, Path folder) throws IOException {
    FileSystem fs = raw(conf, folder);
    Map<String, Long> sizes = sizes(fs, folder);
    if (!sizes.containsKey(MANIFEST) || !fs.exists(new Path(folder, "_SUCCESS"))) {
      throw refusal(
          folder,
          "is unfinished: it has no " + (sizes.containsKey(MANIFEST) ? "_SUCCESS" : MANIFEST));
    }
    Manifest manifest = readManifest(fs, folder);
    manifest
        .files()
        .forEach(
            (name, size) -> {
              if (!size.equals(sizes.get(name))) {
                throw refusal(
                    folder,
                    "is damaged: "
                        + name
                        + (sizes.containsKey(name) ? " has the wrong size" : " is missing"));
              }
            });
    return new SavedGraph(fs, folder, manifest);
  }

  private static Manifest readManifest(FileSystem fs, Path folder) throws IOException {
    try (InputStream in = fs.open(new Path(folder, MANIFEST))) {
      JsonNode saved = RunReport.JSON.readTree(in);
      int version = saved.path(VERSION).asInt();
      if (version > FORMAT_VERSION) {
        throw new BadInputException(
            "The saved graph "
                + shown(folder)
                + " has format version "
                + version
                + ", and this girank reads up to "
                + FORMAT_VERSION
                + "; use a newer girank.");
      }
      if (version < 1 || !saved.path(CHECKSUM).asText().equals(checksum(saved.path(GRAPH)))) {
        throw damaged(folder, MANIFEST);
      }
      return RunReport.JSON.treeToValue(saved.path(GRAPH), Manifest.class);
    } catch (JacksonException | CharConversionException | ChecksumException e) {
      throw damaged(folder, MANIFEST);
    }
  }

  private static String checksum(JsonNode graph) {
    return Hashing.crc32c().hashString(graph.toString(), UTF_8).toString();
  }

  /** The local file system's own checksums would only repeat the work. */
  private static FileSystem raw(Configuration conf, Path folder) throws IOException {
    FileSystem fs = folder.getFileSystem(conf);
    return fs instanceof LocalFileSystem local ? local.getRaw() : fs;
  }

  private static Map<String, Long> sizes(FileSystem fs, Path folder) throws IOException {
    Map<String, Long> sizes = new TreeMap<>();
    for (FileStatus file : fs.listStatus(folder, path -> owns(path.getName()))) {
      sizes.put(file.getPath().getName(), file.getLen());
    }
    return sizes;
  }

  private static BadInputException damaged(Path folder, String name) {
    return refusal(folder, "is damaged: " + name + " fails its checksum");
  }

  private static BadInputException refusal(Path folder, String fault) {
    return new BadInputException(
        "The saved graph "
            + shown(folder)
            + " "
            + fault
            + "; copy it anew, or run girank load again.");
  }

  private static String shown(Path folder) {
    return "file".equals(folder.toUri().getScheme()) ? folder.toUri().getPath() : folder.toString();
  }

  /** The folder as users write it. */
  public String name() {
    return shown(folder);
  }

  /** The files whose names start with {@code kind}. */
  public List<String> files(String kind) {
    return manifest.files().keySet().stream().filter(name -> name.startsWith(kind)).toList();
  }

  /** The number of the block in a file. */
  public static int blockIn(String file) {
    return Integer.parseInt(file.substring(BLOCK.length(), file.length() - ENDING.length()));
  }

  Frames.In read(String file) throws IOException {
    return new Frames.In(
        fs.open(new Path(folder, file)), manifest.id() + "/" + file, () -> damaged(folder, file));
  }

  /** Checks a file that is not going to be read. */
  public void check(String file) throws IOException {
    try (Frames.In in = read(file)) {
      in.checkRest();
    }
  }

  /** A graph that a job's tasks are writing into its output folder. It has the job's id. */
  public record Draft(FileSystem fs, Path folder, String id) {
    public static Draft of(Configuration job) throws IOException {
      Path folder = new Path(job.getRaw(FileOutputFormat.OUTDIR));
      return new Draft(raw(job, folder), folder, job.get(MRJobConfig.ID));
    }

    DataOutputStream create(String stem) throws IOException {
      String file = stem + ENDING;
      return new DataOutputStream(
          new Frames.Out(fs.create(new Path(folder, file), false), id() + "/" + file));
    }

    /** The size of each file so far. */
    public Map<String, Long> files() throws IOException {
      return sizes(fs, folder);
    }

    /** Writes the manifest, which comes last. */
    public void finish(Manifest manifest) throws IOException {
      JsonNode graph = RunReport.JSON.valueToTree(manifest);
      ObjectNode saved =
          RunReport.JSON
              .createObjectNode()
              .put(VERSION, FORMAT_VERSION)
              .put(CHECKSUM, checksum(graph));
      saved.set(GRAPH, graph);
      try (OutputStream out = fs.create(new Path(folder, MANIFEST), false)) {
        out.write((saved.toPrettyString() + "\n").getBytes(UTF_8));
      }
    }
  }
}
