package org.apache.zookeeper;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Queue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.jute.Record;
import org.apache.zookeeper.client.ZKClientConfig;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/**
 * A transport for ZooKeeper's client that has a request answered on the thread that makes it. It
 * does so for {@link #ADDRESS} only; for any other server it is ZooKeeper's usual transport, since
 * the system property that selects it holds for every client in the JVM.
 */
@NullMarked
public final class InProcessSocket extends ClientCnxnSocketNIO {
  /** No real server can have port 0. */
  public static final String ADDRESS = "127.0.0.1:0";

  /** What answers at {@link #ADDRESS}. It is called with its own monitor held. */
  public interface Server {
    /** Carries out a request of {@link ZooDefs.OpCode} {@code type}, and fills the response. */
    KeeperException.Code answer(
        Watcher session, int type, @Nullable Record request, @Nullable Record response);
  }

  private static volatile @Nullable Server current;

  private final CountDownLatch closing = new CountDownLatch(1);
  private volatile @Nullable Server server;
  private volatile @Nullable Session session;

  private static final class Session implements Watcher {
    final ClientCnxn client;

    Session(ClientCnxn client) {
      this.client = client;
    }

    @Override
    public void process(WatchedEvent event) {
      client.eventThread.queueEvent(event);
    }
  }

  InProcessSocket(ZKClientConfig config) throws IOException {
    super(config);
  }

  /** Lets {@code server} answer new clients until the result is closed. */
  public static AutoCloseable serve(Server server) {
    current = server;
    return () -> current = null;
  }

  @Override
  void connect(InetSocketAddress address) throws IOException {
    if (address.getPort() != 0) {
      super.connect(address);
      return;
    }
    server = current;
    if (server == null) {
      throw new IOException("The job's ZooKeeper has ended.");
    }
  }

  @Override
  boolean isConnected() {
    return server != null || super.isConnected();
  }

  /** The client's own thread has nothing to carry, and only waits here for the end. */
  @Override
  @SuppressWarnings("ReferenceEquality") // Each job has a server of its own.
  void doTransport(int waitMillis, Queue<ClientCnxn.Packet> pending, ClientCnxn client)
      throws IOException, InterruptedException {
    if (server == null) {
      super.doTransport(waitMillis, pending, client);
      return;
    }
    if (session == null) {
      sendThread.onConnected(Integer.MAX_VALUE / 4, 1, new byte[0], false);
      session = new Session(client);
      packetAdded();
    }
    if (!closing.await(1, TimeUnit.SECONDS) && server != current) {
      // Nobody has closed this client, and its job is over.
      sendThread.close();
    }
    updateNow();
    updateLastSendAndHeard();
  }

  @Override
  void packetAdded() {
    Server answering = server;
    Session asking = session;
    if (answering == null || asking == null) {
      super.packetAdded();
      return;
    }
    // The client notes a watch as the packet is finished, which no other request may overtake.
    synchronized (answering) {
      for (var packet = outgoingQueue.poll(); packet != null; packet = outgoingQueue.poll()) {
        int type = packet.requestHeader.getType();
        if (type != ZooDefs.OpCode.ping) {
          packet.replyHeader.setErr(
              answering.answer(asking, type, packet.request, packet.response).intValue());
          asking.client.finishPacket(packet);
        }
      }
    }
  }

  @Override
  void onClosing() {
    closing.countDown();
    super.onClosing();
  }

  @Override
  void cleanup() {
    if (server == null) {
      super.cleanup();
    }
  }
}
