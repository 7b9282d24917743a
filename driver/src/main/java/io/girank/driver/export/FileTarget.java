package io.girank.driver.export;

import io.girank.driver.runtime.Cleanup;
import io.girank.engine.BadInputException;
import io.girank.output.NamedOutput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.commons.io.output.CloseShieldOutputStream;

/** A local file, which is written under a hidden name and then moved into place. */
public final class FileTarget {
  private final Path file;
  private final boolean overwrite;
  private final FileFormat format;

  /** Refuses at once a file that cannot be written, before any row is read. */
  public FileTarget(Path file, boolean overwrite, Consumer<String> notices) {
    this.file = file;
    this.overwrite = overwrite;
    String name = file.toString().toLowerCase(Locale.ROOT);
    this.format =
        switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
          case ".tsv" -> new DelimitedFormat('\t', notices);
          case ".csv" -> new DelimitedFormat(',', notices);
          case ".xlsx" -> new WorkbookFormat(WorkbookFormat.SHEET_ROWS, notices);
          case ".parquet" -> new ParquetFormat();
          case ".nt" -> new VrankFormat();
          default ->
              throw new BadInputException(
                  file
                      + " has no ending that tells a format; end it in .tsv, .csv, .xlsx, .parquet or .nt.");
        };
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder; name a file.");
    }
    if (!Files.isDirectory(file.resolveSibling("."))) {
      throw new BadInputException(
          file + " is not in a local folder that exists; make the folder first.");
    }
    if (!overwrite && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw exists();
    }
  }

  private BadInputException exists() {
    return new BadInputException(file + " exists; --overwrite replaces it.");
  }

  /** Writes the table whole or not at all, and gives its number of rows. */
  public long write(Table table) throws IOException {
    try (Cleanup cleanup = new Cleanup()) {
      DraftFile draft = start(cleanup);
      // The channel stays open, and so locked, until the file is in place.
      OutputStream stream = CloseShieldOutputStream.wrap(Channels.newOutputStream(draft.channel()));
      long rows;
      try (OutputStream out =
          new BufferedOutputStream(new NamedOutput(stream, file.toString()), 1 << 16)) {
        rows = format.write(table, out);
      }
      NamedOutput.writing(file.toString(), () -> draft.channel().force(false));
      if (overwrite) {
        Files.move(draft.path(), file, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.move(draft.path(), file);
      }
      return rows;
    } catch (FileAlreadyExistsException e) {
      throw exists();
    }
  }

  private DraftFile start(Cleanup cleanup) throws IOException {
    try {
      return DraftFile.beside(file, cleanup);
    } catch (FileSystemException e) {
      throw new BadInputException(
          file + " cannot be written; check that you may write to its folder.", e);
    }
  }
}
