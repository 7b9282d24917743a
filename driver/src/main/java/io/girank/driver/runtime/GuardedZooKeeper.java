package io.girank.driver.runtime;

import com.google.common.collect.MapMaker;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import javax.security.auth.callback.Callback;
import javax.security.auth.callback.PasswordCallback;
import javax.security.sasl.AuthorizeCallback;
import javax.security.sasl.Sasl;
import javax.security.sasl.SaslException;
import javax.security.sasl.SaslServer;
import org.apache.zookeeper.KeeperException;
import org.apache.zookeeper.ZooDefs.OpCode;
import org.apache.zookeeper.proto.GetSASLRequest;
import org.apache.zookeeper.proto.ReplyHeader;
import org.apache.zookeeper.proto.RequestHeader;
import org.apache.zookeeper.proto.SetSASLResponse;
import org.apache.zookeeper.server.RequestRecord;
import org.apache.zookeeper.server.ServerCnxn;
import org.apache.zookeeper.server.ZooKeeperServer;
import org.slf4j.LoggerFactory;

/**
 * A ZooKeeper that serves only clients which have proved by SASL that they know its secret. Access
 * lists would not do, since Giraph opens all its nodes to everyone. ZooKeeper's own check is set
 * for the whole JVM, where this has a secret per job.
 */
final class GuardedZooKeeper extends ZooKeeperServer {
  private final String secret;
  private final Map<ServerCnxn, SaslServer> logins = new MapMaker().weakKeys().makeMap();

  GuardedZooKeeper(File data, int tickMillis, String secret) throws IOException {
    super(data, data, tickMillis);
    this.secret = secret;
  }

  @Override
  public void processPacket(ServerCnxn client, RequestHeader header, RequestRecord request)
      throws IOException {
    SaslServer login = logins.get(client);
    if ((login != null && login.isComplete())
        || header.getType() == OpCode.ping
        || header.getType() == OpCode.closeSession) {
      super.processPacket(client, header, request);
      return;
    }
    client.incrOutstandingAndCheckThrottle(header);
    if (header.getType() != OpCode.sasl) {
      turnAway(client, header, KeeperException.Code.SESSIONCLOSEDREQUIRESASLAUTH);
      return;
    }
    try {
      if (login == null) {
        // The names are those that ZooKeeper's client expects.
        login = Sasl.createSaslServer("DIGEST-MD5", "zookeeper", "zk-sasl-md5", null, this::answer);
        logins.put(client, login);
      }
      byte[] token = request.readRecord(GetSASLRequest::new).getToken();
      byte[] challenge = login.evaluateResponse(token == null ? new byte[0] : token);
      client.sendResponse(
          new ReplyHeader(header.getXid(), 0, 0), new SetSASLResponse(challenge), "response");
    } catch (SaslException e) {
      turnAway(client, header, KeeperException.Code.AUTHFAILED);
    }
  }

  private void answer(Callback[] questions) {
    for (Callback question : questions) {
      if (question instanceof PasswordCallback password) {
        password.setPassword(secret.toCharArray());
      } else if (question instanceof AuthorizeCallback authorize) {
        authorize.setAuthorized(true);
      }
    }
  }

  private void turnAway(ServerCnxn client, RequestHeader header, KeeperException.Code why)
      throws IOException {
    LoggerFactory.getLogger(GuardedZooKeeper.class)
        .warn("{} does not know the job's secret", client.getRemoteSocketAddress());
    logins.remove(client);
    client.sendResponse(
        new ReplyHeader(header.getXid(), 0, why.intValue()), new SetSASLResponse(), "response");
    client.sendCloseSession();
  }
}
