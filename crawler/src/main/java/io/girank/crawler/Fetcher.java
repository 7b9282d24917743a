package io.girank.crawler;

import com.google.common.io.FileBackedOutputStream;
import io.girank.input.parse.warc.Capture;
import io.girank.output.RunFolder;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hc.client5.http.ClientProtocolException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultClientConnectionReuseStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;

/** Makes single requests, in a host's turn and within the caps. It follows no redirect. */
final class Fetcher implements Closeable {
  /** How often one run asks for an address whose host is busy. */
  static final int TRIES = 3;

  /** The name by which robots.txt addresses the crawler. */
  static final String PRODUCT = "girank";

  static final String SOFTWARE = PRODUCT + "/" + RunFolder.girankVersion();
  private static final String HOST = "girank.host";
  private static final int BYTES_IN_MEMORY = 64 << 10;
  private static final int HEADER_BYTES = 16 << 10;
  private static final int HEADERS = 200;

  /** What is kept of a body that is no page. */
  private static final int ERROR_BYTES = 32 << 10;

  private final Duration timeout;
  private final Optional<String> mailbox;
  private final CloseableHttpClient client;
  private final ScheduledThreadPoolExecutor deadlines =
      new ScheduledThreadPoolExecutor(1, Crawler.THREADS);

  Fetcher(Configuration conf, GuardedResolver resolver) {
    timeout = Duration.ofMillis(Math.round(CrawlOptions.TIMEOUT.get(conf) * 1000));
    mailbox =
        CrawlOptions.CONTACT
            .find(conf)
            .map(contact -> contact.replaceFirst("(?i)^mailto:", ""))
            .filter(contact -> contact.matches("(?i)[\\w.+'-]+@[a-z0-9.-]+"));
    deadlines.setRemoveOnCancelPolicy(true);
    client =
        HttpClients.custom()
            .setConnectionManager(
                PoolingHttpClientConnectionManagerBuilder.create()
                    .setDnsResolver(resolver)
                    .setMaxConnPerRoute(1)
                    .setMaxConnTotal(CrawlOptions.CONNECTIONS.get(conf))
                    .setConnectionFactory(
                        ManagedHttpClientConnectionFactory.builder()
                            .http1Config(
                                Http1Config.custom()
                                    .setMaxLineLength(HEADER_BYTES)
                                    .setMaxHeaderCount(HEADERS)
                                    .build())
                            .build())
                    // Half the time, so that a host whose first address is silent is tried at its
                    // next.
                    .setDefaultConnectionConfig(
                        ConnectionConfig.custom()
                            .setConnectTimeout(Timeout.of(timeout.dividedBy(2)))
                            .setSocketTimeout(Timeout.of(timeout))
                            .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
                            .build())
                    .build())
            // A proxy would connect to addresses that the resolver never saw.
            .setRoutePlanner(new DefaultRoutePlanner(null))
            // A redirect may lead to the host's other scheme, and so to a second connection.
            .setConnectionReuseStrategy(
                (request, response, context) ->
                    !Capture.isRedirect(response.getCode())
                        && DefaultClientConnectionReuseStrategy.INSTANCE.keepAlive(
                            request, response, context))
            .addRequestInterceptorLast(
                (request, entity, context) -> ((Host) context.getAttribute(HOST)).markRequest())
            .setDefaultRequestConfig(
                RequestConfig.custom()
                    .setAuthenticationEnabled(false)
                    .setProtocolUpgradeEnabled(false)
                    .build())
            .setUserAgent(userAgent(conf))
            .evictIdleConnections(TimeValue.ofSeconds(15))
            .disableRedirectHandling()
            .disableAutomaticRetries()
            .disableContentCompression()
            .disableCookieManagement()
            .disableConnectionState()
            .build();
  }

  static String userAgent(Configuration conf) {
    return SOFTWARE + CrawlOptions.CONTACT.find(conf).map(text -> " (+" + text + ")").orElse("");
  }

  /**
   * Waits for the host's turn, and asks. A body beyond {@code limit} is cut there.
   *
   * @throws FetchFailure.Thrown if there is no answer; any other exception is this machine's fault
   */
  Response get(Host host, String address, Map<String, String> conditions, long limit)
      throws IOException, InterruptedException {
    host.enter();
    HttpGet request = new HttpGet("/");
    Future<?> deadline =
        deadlines.schedule(request::cancel, timeout.toMillis(), TimeUnit.MILLISECONDS);
    FileBackedOutputStream body = new FileBackedOutputStream(BYTES_IN_MEMORY);
    try {
      request.setUri(URI.create(address));
      request.setHeader("Accept", "text/html,application/xhtml+xml,text/plain;q=0.9,*/*;q=0.5");
      request.setHeader("Accept-Encoding", "gzip, deflate");
      mailbox.ifPresent(from -> request.setHeader("From", from));
      conditions.forEach(request::setHeader);
      HttpClientContext context = HttpClientContext.create();
      context.setAttribute(HOST, host);
      Instant date = Instant.now();
      ClassicHttpResponse head = client.executeOpen(null, request, context);
      if (head.getCode() == HttpStatus.SC_PARTIAL_CONTENT) {
        throw new ClientProtocolException("a part, though the whole was asked for");
      }
      // Reading to the end frees the connection. Closing sooner would read on, so it is cancelled.
      boolean whole = copy(head.getEntity(), body, head.getCode() / 100 == 2 ? limit : ERROR_BYTES);
      if (!whole) {
        request.cancel();
      }
      InetAddress peer =
          context.getEndpointDetails() != null
                  && context.getEndpointDetails().getRemoteAddress()
                      instanceof InetSocketAddress end
              ? end.getAddress()
              : null;
      Response response = new Response(address, date, peer, head, body, whole);
      host.heard(response);
      return response;
    } catch (IOException
        | UncheckedIOException
        | IllegalArgumentException
        | IllegalStateException e) {
      boolean late = request.isCancelled() || e instanceof InterruptedIOException;
      request.cancel();
      body.reset();
      throw e instanceof UncheckedIOException spooling
          ? spooling.getCause()
          : new FetchFailure.Thrown(late ? FetchFailure.TIMEOUT : failure(e));
    } finally {
      deadline.cancel(false);
      host.leave();
    }
  }

  /** Asks again while the host is busy, where nothing else can be done meanwhile. */
  Response getPatiently(Host host, String address, long limit)
      throws IOException, InterruptedException {
    for (int tries = 1; ; tries++) {
      Response response = get(host, address, Map.of(), limit);
      if (!response.isBusy() || tries == TRIES) {
        return response;
      }
      response.close();
    }
  }

  private static boolean copy(@Nullable HttpEntity entity, OutputStream body, long limit)
      throws IOException {
    if (entity == null) {
      return true;
    }
    InputStream in = entity.getContent();
    byte[] buffer = new byte[1 << 13];
    long room = limit;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      try {
        body.write(buffer, 0, (int) Math.min(count, room));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      room -= count;
      if (room < 0) {
        return false;
      }
    }
    return true;
  }

  private static FetchFailure failure(Exception e) {
    if (e instanceof UnknownHostException) {
      return e instanceof GuardedResolver.Refused
          ? FetchFailure.PRIVATE
          : FetchFailure.UNKNOWN_HOST;
    }
    if (e instanceof SSLException) {
      return FetchFailure.TLS;
    }
    return e instanceof SocketException || e instanceof NoHttpResponseException
        ? FetchFailure.NO_CONNECTION
        : FetchFailure.BAD_RESPONSE;
  }

  /** Ends the requests that are under way. */
  @Override
  public void close() {
    client.close(CloseMode.IMMEDIATE);
    deadlines.shutdownNow();
  }
}
