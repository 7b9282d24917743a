package io.girank.input.unpack;

import com.google.common.io.Closer;
import io.girank.engine.BadInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.conf.Configuration;

/** Goes through the members of an archive in one pass. Nothing is written to disk. */
public final class Archives {
  private static final int MAX_MEMBERS = 100_000;

  /** Is shown each member, and may open it during the call. */
  public interface Visitor {
    void member(String name, Opener opener) throws IOException;
  }

  /** Opens a member. */
  public interface Opener {
    Opened open() throws IOException;
  }

  /** A member and its decompressed bytes. */
  public record Opened(StoredFile file, InputStream bytes) {}

  /** A member's bytes as the archive gives them. */
  interface Packed {
    InputStream open(StoredFile named) throws IOException;
  }

  private Archives() {}

  public static void forEach(StoredFile archive, Configuration conf, Visitor visitor)
      throws IOException {
    try (Unpacking unpacking = new Unpacking(archive, conf)) {
      if (archive.content() == Content.ZIP) {
        new ZipMembers(unpacking, unpacking.channel()).forEach(visitor);
      } else {
        TarMembers.forEach(unpacking, visitor);
      }
    }
  }

  static void offer(Unpacking unpacking, Member member, long share, Packed packed, Visitor visitor)
      throws IOException {
    StoredFile archive = unpacking.file();
    try (Closer open = Closer.create()) {
      visitor.member(
          member.name(),
          () -> {
            StoredFile named = archive.at(member, share, Content.TEXT);
            InputStream raw = open.register(new BufferedInputStream(packed.open(named)));
            Compression own = Compression.of(peek(raw, Compression.MAGIC_BYTES));
            InputStream bytes =
                open.register(new BufferedInputStream(unpacking.decompressed(own, named, raw)));
            Content content = Content.of(peek(bytes, Content.MAGIC_BYTES));
            if (content.archive()) {
              throw new BadInputException(
                  named.name() + " is an archive within an archive; unpack the outer one first.");
            }
            return new Opened(archive.at(member.compressed(own), share, content), bytes);
          });
    }
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] start = in.readNBytes(count);
    in.reset();
    return start;
  }

  static void checkCount(int members, StoredFile archive) {
    if (members > MAX_MEMBERS) {
      throw new UnpackingException(
          archive.name(), "has more than the limit of 100,000 members; unpack it first");
    }
  }

  static BadInputException noPlainFile(StoredFile member) {
    return new BadInputException(
        member.name() + " is a link or a sparse file; unpack the archive first.");
  }
}
