package io.girank.driver.command;

import io.girank.api.Server;
import io.girank.api.Site;
import io.girank.driver.console.Exit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank serve}. */
@Command(
    description = "Serve an index as a search page and a JSON API, until stopped.",
    footer = {
      "  girank serve wiki",
      "  girank serve wiki --title Wikipedia --link-template 'https://en.wikipedia.org/wiki/{name}'",
      "  girank serve wiki --host 0.0.0.0 --port 9000"
    })
public final class ServeCommand extends Subcommand {
  @CommandLine.Parameters(
      paramLabel = "DIR",
      description =
          "A folder that girank index wrote. When it is rebuilt, the new index is served.")
  private Path folder = Path.of("");

  @CommandLine.Option(
      names = "--host",
      paramLabel = "HOST",
      description = "The address to listen on. Default: 127.0.0.1, this machine only.")
  private String host = "127.0.0.1";

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes a free one. Default: 8080.")
  private int port = 8080;

  @CommandLine.Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description =
          "On loopback, also answer requests for this host name, as a reverse proxy may pass it on. Repeatable.")
  private List<String> allowedHosts = new ArrayList<>();

  @CommandLine.Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The site's name, at the top of the page.")
  private @Nullable String title;

  @CommandLine.Option(
      names = "--link-template",
      paramLabel = "URL",
      description =
          "Where a title leads if its name is no web address: an http(s) address with {name} or {label} in it.")
  private @Nullable String linkTemplate;

  @Override
  public Integer call() {
    Site site = Site.plain();
    allowedHosts.forEach(site::allowHost);
    Optional.ofNullable(title).ifPresent(site::title);
    Optional.ofNullable(linkTemplate).ifPresent(site::linkTemplate);
    try (Server server = Server.following(folder, host, port, site, terminal)) {
      terminal.message("Serving " + folder + "; Ctrl-C stops.");
      terminal.out().println(server.url());
      terminal.out().flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Exit.DONE;
  }
}
