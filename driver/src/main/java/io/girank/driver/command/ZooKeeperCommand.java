package io.girank.driver.command;

import static io.girank.output.Sentences.format;

import com.google.common.net.HostAndPort;
import io.girank.driver.console.Exit;
import io.girank.driver.runtime.Cleanup;
import io.girank.driver.runtime.JobZooKeeper;
import io.girank.engine.BadInputException;
import io.girank.engine.giraph.Loopback;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code girank zookeeper}. */
@Command(
    description =
        "Run a ZooKeeper for jobs that GiraphRunner submits, until stopped. Prints its HOST:PORT.",
    footer = {"  girank zookeeper", "  girank zookeeper --host gateway.example.org --port 0"})
public final class ZooKeeperCommand extends Subcommand {
  private static final int MAX_PORT = 65_535;

  @CommandLine.Option(
      names = "--host",
      paramLabel = "HOST",
      description =
          "The address to listen on, which the cluster's nodes must reach. Default: 127.0.0.1, this machine only.")
  private String host = Loopback.ADDRESS;

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes a free one. Default: 2181.")
  private int port = 2181;

  @Override
  public Integer call() throws IOException {
    if (port < 0 || port > MAX_PORT) {
      throw new BadInputException("--port must be from 0 to " + MAX_PORT + ", not " + port + ".");
    }
    try (Cleanup cleanup = new Cleanup()) {
      InetAddress address = InetAddress.getByName(host);
      String name = address.isAnyLocalAddress() ? InetAddress.getLocalHost().getHostName() : host;
      HostAndPort served = HostAndPort.fromParts(name, JobZooKeeper.serve(host, port, cleanup));
      if (!address.isLoopbackAddress()) {
        terminal.notice(
            "This ZooKeeper has no authentication; whoever reaches it can disturb its jobs.");
      }
      terminal.message("Give jobs -Dgiraph.zkList=" + served + "; Ctrl-C stops.");
      terminal.out().println(served);
      terminal.out().flush();
      new CountDownLatch(1).await();
    } catch (BindException | UnknownHostException e) {
      throw new BadInputException(
          format(
              "ZooKeeper cannot listen on %s, port %s (%s); give another --host or --port.",
              host, port, e.getMessage()),
          e);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return Exit.DONE;
  }
}
