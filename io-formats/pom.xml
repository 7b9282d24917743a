<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.girank</groupId>
    <artifactId>girank</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>girank-io-formats</artifactId>
  <description>Parsers, and the Giraph input and output formats over them</description>

  <dependencies>
    <dependency>
      <groupId>io.girank</groupId>
      <artifactId>girank-computations</artifactId>
    </dependency>
  </dependencies>
</project>
