package io.girank.driver.runtime;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.girank.output.Report;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.DefaultChannelId;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import javax.crypto.KeyGenerator;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.hadoop.metrics2.MetricsSystem;
import org.apache.hadoop.metrics2.impl.MetricsSystemImpl;
import org.apache.hadoop.metrics2.lib.DefaultMetricsSystem;
import org.slf4j.LoggerFactory;

/** Shortens the start of a JVM that is girank's alone. The Java API never does this to its host. */
public final class QuickStart {
  private QuickStart() {}

  /** Call before anything touches Hadoop. {@code forJob} says that a job is likely to follow. */
  public static void install(boolean forJob) {
    Thread main = Thread.currentThread();
    main.setContextClassLoader(new BareDefaults(ClassLoader.getSystemClassLoader()));
    DefaultMetricsSystem.setInstance(new UnpublishedMetrics());
    if (forJob && Runtime.getRuntime().availableProcessors() > 1) {
      Thread loader = new Thread(QuickStart::loadLibraries, "girank-preload");
      loader.setDaemon(true);
      loader.start();
    }
  }

  /**
   * Until a job reads, it keeps one core busy. Another meanwhile starts what it will need, in that
   * order. Hadoop is left out: its classes could deadlock if two threads initialised them.
   */
  private static void loadLibraries() {
    try {
      ObjectMapper json = new ObjectMapper();
      json.writeValueAsBytes(json.readTree("{\"a\": [1.5]}"));
      KeyGenerator.getInstance("HmacSHA1").generateKey();
      TransformerFactory.newInstance()
          .newTransformer()
          .transform(
              new DOMSource(
                  DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument()),
              new StreamResult(new StringWriter()));
      ManagementFactory.getPlatformMBeanServer();
      DefaultChannelId.newInstance();
      ByteBufAllocator.DEFAULT.heapBuffer(1).release();
      Report.of(json.createObjectNode());
    } catch (Exception | Error e) {
      // The job meets the same fault where it matters, and reports it.
      LoggerFactory.getLogger(QuickStart.class).debug("A library did not load early", e);
    }
  }

  /** Hadoop would start a timer and a JMX server for metrics that nothing reads. */
  private static final class UnpublishedMetrics extends MetricsSystemImpl {
    @Override
    public synchronized MetricsSystem init(String prefix) {
      return this;
    }
  }
}
