package io.girank.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.girank.driver.Girank;
import io.girank.driver.console.Terminal;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** Headless Chromium, and the runs of {@code girank serve} that it visits. */
final class Browser {
  final ChromeDriver driver;
  private final List<Thread> servers = new ArrayList<>();

  Browser(Path folder) {
    File chromium = onPath("chromium");
    File program = onPath("chromedriver");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium)
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + folder.resolve("profile"));
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(program).build(), options);
  }

  private static File onPath(String program) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(place -> new File(place, program))
            .filter(File::canExecute)
            .findFirst();
    Inputs.need(found.isPresent(), program);
    return found.orElseThrow();
  }

  /** Starts a server on a free port, and gives the address that it prints. */
  String serve(Path index, String... flags) throws IOException {
    String[] arguments =
        Stream.concat(Stream.of("serve", index.toString(), "--port", "0"), Stream.of(flags))
            .toArray(String[]::new);
    PipedInputStream printed = new PipedInputStream();
    PrintStream out = new PrintStream(new PipedOutputStream(printed), true, UTF_8);
    Thread server =
        new Thread(
            () -> {
              try (out) {
                Girank.run(new Terminal(out, System.err, false, false), arguments);
              }
            });
    servers.add(server);
    server.start();
    return new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
  }

  void stop() throws InterruptedException {
    driver.quit();
    for (Thread server : servers) {
      server.interrupt();
      server.join();
    }
  }

  WebElement one(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  void await(String selector, String text) {
    new WebDriverWait(driver, Duration.ofSeconds(30), Duration.ofMillis(50))
        .ignoring(StaleElementReferenceException.class)
        .withMessage(() -> selector + " should read " + text + " in: " + one("body").getText())
        .until(page -> one(selector).getText().equals(text));
  }

  void press(CharSequence... keys) {
    driver.switchTo().activeElement().sendKeys(keys);
  }

  List<String> texts(String selector) {
    return all(selector).stream().map(WebElement::getText).toList();
  }
}
