package io.girank.crawler;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import io.girank.input.parse.warc.Capture;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.GZIPOutputStream;
import org.netpreserve.jwarc.MediaType;
import org.netpreserve.jwarc.MessageVersion;
import org.netpreserve.jwarc.ParsingException;
import org.netpreserve.jwarc.WarcCaptureRecord;
import org.netpreserve.jwarc.WarcDigest;
import org.netpreserve.jwarc.WarcMetadata;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;
import org.netpreserve.jwarc.WarcResponse;
import org.netpreserve.jwarc.WarcRevisit;
import org.netpreserve.jwarc.WarcTruncationReason;
import org.netpreserve.jwarc.WarcWriter;
import org.netpreserve.jwarc.Warcinfo;

/** Makes WARC 1.1 records, each as a gzip member of its own. */
final class WarcRecords {
  private WarcRecords() {}

  static byte[] info(String file, String userAgent) throws IOException {
    String fields =
        "software: %s\r\nformat: WARC File Format 1.1\r\nrobots: obey\r\nhttp-header-user-agent: %s\r\n"
            .formatted(Fetcher.SOFTWARE, userAgent);
    return packed(
        new Warcinfo.Builder().filename(file),
        Instant.now(),
        MediaType.WARC_FIELDS,
        fields.getBytes(UTF_8));
  }

  /** Keeps an address of the input as it was spelt, for an index to name its page by. */
  static byte[] listed(String name, String address) throws IOException {
    return packed(
        new WarcMetadata.Builder().targetURI(address),
        Instant.now(),
        MediaType.WARC_FIELDS,
        (Capture.LISTED_AS + ": " + name + "\r\n").getBytes(UTF_8));
  }

  static byte[] response(Response response, UUID id) throws IOException {
    byte[] body = response.body().asByteSource().read();
    WarcResponse.Builder record =
        new WarcResponse.Builder(response.address()).recordId(id).payloadDigest(digest(body));
    if (!response.whole()) {
      record.truncated(WarcTruncationReason.LENGTH);
    }
    return captured(record, response, body);
  }

  /** Where the page in a record leads by a refresh, as the readers of the folder will see it. */
  static Optional<String> refresh(byte[] record) throws IOException {
    try (WarcReader reader = new WarcReader(new ByteArrayInputStream(record))) {
      Capture page = Capture.of(reader.next().orElseThrow()).orElseThrow();
      return page.refresh(page.address());
    } catch (ParsingException oddHeaders) {
      return Optional.empty();
    }
  }

  /** A 304, which says that {@code copy} still holds. */
  static byte[] revisit(Response response, FetchHistory.StoredPage copy) throws IOException {
    return captured(
        new WarcRevisit.Builder(response.address(), WarcRevisit.SERVER_NOT_MODIFIED_1_1)
            .refersTo(URI.create("urn:uuid:" + copy.id()), response.address(), copy.date()),
        response,
        new byte[0]);
  }

  private static byte[] captured(
      WarcCaptureRecord.AbstractBuilder<?, ?> record, Response response, byte[] body)
      throws IOException {
    if (response.peer() != null) {
      record.ipAddress(response.peer());
    }
    return packed(
        record, response.date(), MediaType.HTTP_RESPONSE, Bytes.concat(response.headBytes(), body));
  }

  private static byte[] packed(
      WarcRecord.AbstractBuilder<?, ?> record, Instant date, MediaType type, byte[] block)
      throws IOException {
    record.version(MessageVersion.WARC_1_1);
    record.date(date);
    record.blockDigest(digest(block));
    record.body(type, block);
    ByteArrayOutputStream member = new ByteArrayOutputStream();
    try (WarcWriter writer = new WarcWriter(new GZIPOutputStream(member))) {
      writer.write(record.build());
    }
    return member.toByteArray();
  }

  private static WarcDigest digest(byte[] bytes) {
    return new WarcDigest("sha256", Hashing.sha256().hashBytes(bytes).asBytes());
  }
}
