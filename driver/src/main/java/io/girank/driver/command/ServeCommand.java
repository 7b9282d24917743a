package io.girank.driver.command;

import io.girank.api.Index;
import io.girank.api.Server;
import io.girank.driver.console.Exit;
import io.girank.driver.console.Terminal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank serve}. */
@Command(
    description = "Serve an index as a search page and a JSON API, until stopped.",
    footer = {"  girank serve wiki", "  girank serve wiki --host 0.0.0.0 --port 9000"})
public final class ServeCommand implements Callable<Integer> {

  private final Terminal terminal;

  @CommandLine.Parameters(paramLabel = "DIR", description = "A folder that girank index wrote.")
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

  public ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try (Index index = Index.open(folder);
        Server server = index.serve(host, port, terminal)) {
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
