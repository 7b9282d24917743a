<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.girank</groupId>
    <artifactId>girank</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>girank-driver</artifactId>
  <description>Command line, job submission, embedded runtime and sweeps</description>

  <dependencies>
    <dependency>
      <groupId>io.girank</groupId>
      <artifactId>girank-computations</artifactId>
    </dependency>
    <dependency>
      <groupId>io.girank</groupId>
      <artifactId>girank-io-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>io.girank</groupId>
      <artifactId>girank-search</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>io.dropwizard.metrics</groupId>
      <artifactId>metrics-core</artifactId>
      <version>3.2.4</version>
    </dependency>
  </dependencies>
</project>
