package io.girank.engine.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import javax.security.auth.login.AppConfigurationEntry;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.security.Credentials;
import org.apache.zookeeper.client.ZKClientConfig;
import org.apache.zookeeper.common.X509Util;
import org.apache.zookeeper.server.auth.DigestLoginModule;

/**
 * The secret by which a job's tasks sign in to the driver's ZooKeeper. It travels with the job's
 * credentials, since its settings and counters can be read by others and stay in the job history.
 */
public final class ZooKeeperSecret {
  private static final String KEY = "girank.internal.zookeeper-secret";
  private static final String LOGIN = "girank";
  private static final int BYTES = 32;

  private ZooKeeperSecret() {}

  /** In the driver: draws a secret, and keeps it in the settings until the job is submitted. */
  public static String draw(Configuration job) {
    byte[] random = new byte[BYTES];
    new SecureRandom().nextBytes(random);
    job.set(KEY, HexFormat.of().formatHex(random));
    return job.get(KEY);
  }

  /** On submission: moves the secret, if there is one, from the settings to the credentials. */
  public static void handOver(Job job) {
    String secret = job.getConfiguration().get(KEY);
    if (secret != null) {
      job.getCredentials().addSecretKey(new Text(KEY), secret.getBytes(UTF_8));
      job.getConfiguration().unset(KEY);
    }
  }

  /**
   * In a task: has ZooKeeper's clients sign in with the job's secret, if it has one. Giraph creates
   * and uses its client in one constructor, which leaves only the JVM's login settings to do it by.
   */
  public static void signIn(Credentials credentials) {
    byte[] secret = credentials.getSecretKey(new Text(KEY));
    if (secret == null) {
      return;
    }
    javax.security.auth.login.Configuration.setConfiguration(
        new Login(
            new String(secret, UTF_8), javax.security.auth.login.Configuration.getConfiguration()));
    System.setProperty(ZKClientConfig.ENABLE_CLIENT_SASL_KEY, "true");
    System.setProperty(ZKClientConfig.LOGIN_CONTEXT_NAME_KEY, LOGIN);
    // In this mode, which is the default, the client offers Kerberos only.
    System.setProperty(X509Util.FIPS_MODE_PROPERTY, "false");
  }

  private static final class Login extends javax.security.auth.login.Configuration {
    private final String secret;
    private final javax.security.auth.login.Configuration others;

    Login(String secret, javax.security.auth.login.Configuration others) {
      this.secret = secret;
      this.others = others;
    }

    @Override
    public AppConfigurationEntry[] getAppConfigurationEntry(String name) {
      if (!name.equals(LOGIN)) {
        return others.getAppConfigurationEntry(name);
      }
      return new AppConfigurationEntry[] {
        new AppConfigurationEntry(
            DigestLoginModule.class.getName(),
            AppConfigurationEntry.LoginModuleControlFlag.REQUIRED,
            Map.of("username", LOGIN, "password", secret))
      };
    }
  }
}
