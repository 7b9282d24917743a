package io.girank.driver.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jute.Record;
import org.apache.zookeeper.CreateMode;
import org.apache.zookeeper.InProcessSocket;
import org.apache.zookeeper.KeeperException.Code;
import org.apache.zookeeper.WatchedEvent;
import org.apache.zookeeper.Watcher;
import org.apache.zookeeper.Watcher.Event.EventType;
import org.apache.zookeeper.Watcher.Event.KeeperState;
import org.apache.zookeeper.ZooDefs.OpCode;
import org.apache.zookeeper.data.Stat;
import org.apache.zookeeper.proto.CreateRequest;
import org.apache.zookeeper.proto.CreateResponse;
import org.apache.zookeeper.proto.DeleteRequest;
import org.apache.zookeeper.proto.ExistsRequest;
import org.apache.zookeeper.proto.GetChildrenRequest;
import org.apache.zookeeper.proto.GetChildrenResponse;
import org.apache.zookeeper.proto.GetDataRequest;
import org.apache.zookeeper.proto.GetDataResponse;
import org.apache.zookeeper.proto.SetDataRequest;
import org.apache.zookeeper.proto.SetDataResponse;
import org.jspecify.annotations.Nullable;

/**
 * ZooKeeper's tree for a job in this JVM, with the requests that Giraph makes and no others. A
 * superstep is dozens of them in a row, and a real server passes each through five threads.
 */
final class MemoryZooKeeper implements InProcessSocket.Server {
  private final Map<String, Node> nodes = new HashMap<>(Map.of("/", new Node(new byte[0])));
  private final Map<String, Watcher> ephemeralOwners = new HashMap<>();
  private final Map<String, Set<Watcher>> dataWatches = new HashMap<>();
  private final Map<String, Set<Watcher>> childWatches = new HashMap<>();

  private static final class Node {
    final Set<String> children = new HashSet<>();
    byte[] data;
    int version;
    int childrenCreated;

    Node(byte[] data) {
      this.data = data;
    }

    boolean hasVersion(int expected) {
      return expected == -1 || expected == version;
    }

    Stat stat() {
      Stat stat = new Stat();
      stat.setVersion(version);
      stat.setDataLength(data == null ? 0 : data.length);
      stat.setNumChildren(children.size());
      return stat;
    }
  }

  @Override
  public Code answer(
      Watcher session, int type, @Nullable Record request, @Nullable Record response) {
    // ZooKeeper's client expects the answer to "exists" in a SetDataResponse.
    if (request instanceof ExistsRequest asked && response instanceof SetDataResponse told) {
      return exists(session, asked, told);
    } else if (request instanceof CreateRequest asked && response instanceof CreateResponse told) {
      return create(session, asked, told);
    } else if (request instanceof GetChildrenRequest asked
        && response instanceof GetChildrenResponse told) {
      return children(session, asked, told);
    } else if (request instanceof GetDataRequest asked
        && response instanceof GetDataResponse told) {
      return read(session, asked, told);
    } else if (request instanceof SetDataRequest asked
        && response instanceof SetDataResponse told) {
      return write(asked, told);
    } else if (request instanceof DeleteRequest asked) {
      return delete(asked.getPath(), asked.getVersion());
    }
    return type == OpCode.closeSession ? end(session) : Code.UNIMPLEMENTED;
  }

  private Code exists(Watcher session, ExistsRequest request, SetDataResponse response) {
    if (request.getWatch()) {
      watch(dataWatches, request.getPath(), session);
    }
    Node node = nodes.get(request.getPath());
    if (node == null) {
      return Code.NONODE;
    }
    response.setStat(node.stat());
    return Code.OK;
  }

  private Code create(Watcher session, CreateRequest request, CreateResponse response) {
    String path = request.getPath();
    Node parent = nodes.get(parentOf(path));
    if (parent == null) {
      return Code.NONODE;
    }
    CreateMode mode = CreateMode.fromFlag(request.getFlags(), CreateMode.PERSISTENT);
    if (mode.isSequential()) {
      String number = Integer.toString(parent.childrenCreated);
      path += "0".repeat(10 - number.length()) + number;
    }
    if (nodes.putIfAbsent(path, new Node(request.getData())) != null) {
      return Code.NODEEXISTS;
    }
    if (mode.isEphemeral()) {
      ephemeralOwners.put(path, session);
    }
    parent.children.add(nameOf(path));
    parent.childrenCreated++;
    response.setPath(path);
    tell(dataWatches.remove(path), EventType.NodeCreated, path);
    tell(childWatches.remove(parentOf(path)), EventType.NodeChildrenChanged, parentOf(path));
    return Code.OK;
  }

  private Code children(Watcher session, GetChildrenRequest request, GetChildrenResponse response) {
    Node node = nodes.get(request.getPath());
    if (node == null) {
      return Code.NONODE;
    }
    if (request.getWatch()) {
      watch(childWatches, request.getPath(), session);
    }
    response.setChildren(new ArrayList<>(node.children));
    return Code.OK;
  }

  private Code read(Watcher session, GetDataRequest request, GetDataResponse response) {
    Node node = nodes.get(request.getPath());
    if (node == null) {
      return Code.NONODE;
    }
    if (request.getWatch()) {
      watch(dataWatches, request.getPath(), session);
    }
    response.setData(node.data);
    response.setStat(node.stat());
    return Code.OK;
  }

  private Code write(SetDataRequest request, SetDataResponse response) {
    Node node = nodes.get(request.getPath());
    if (node == null) {
      return Code.NONODE;
    } else if (!node.hasVersion(request.getVersion())) {
      return Code.BADVERSION;
    }
    node.data = request.getData();
    node.version++;
    response.setStat(node.stat());
    tell(dataWatches.remove(request.getPath()), EventType.NodeDataChanged, request.getPath());
    return Code.OK;
  }

  private Code delete(String path, int version) {
    Node node = nodes.get(path);
    Node parent = nodes.get(parentOf(path));
    if (node == null || parent == null) {
      return Code.NONODE;
    } else if (!node.hasVersion(version)) {
      return Code.BADVERSION;
    } else if (!node.children.isEmpty()) {
      return Code.NOTEMPTY;
    }
    nodes.remove(path);
    ephemeralOwners.remove(path);
    parent.children.remove(nameOf(path));
    tell(dataWatches.remove(path), EventType.NodeDeleted, path);
    tell(childWatches.remove(path), EventType.NodeDeleted, path);
    tell(childWatches.remove(parentOf(path)), EventType.NodeChildrenChanged, parentOf(path));
    return Code.OK;
  }

  private Code end(Watcher session) {
    dataWatches.values().forEach(sessions -> sessions.remove(session));
    childWatches.values().forEach(sessions -> sessions.remove(session));
    for (String path : List.copyOf(ephemeralOwners.keySet())) {
      if (session.equals(ephemeralOwners.get(path))) {
        delete(path, -1);
      }
    }
    return Code.OK;
  }

  private static void watch(Map<String, Set<Watcher>> watches, String path, Watcher session) {
    watches.computeIfAbsent(path, first -> new HashSet<>()).add(session);
  }

  private static void tell(@Nullable Set<Watcher> sessions, EventType what, String path) {
    if (sessions != null) {
      WatchedEvent event = new WatchedEvent(what, KeeperState.SyncConnected, path);
      sessions.forEach(session -> session.process(event));
    }
  }

  private static String parentOf(String path) {
    return path.substring(0, Math.max(1, path.lastIndexOf('/')));
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
