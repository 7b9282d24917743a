<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.girank</groupId>
    <artifactId>girank</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>girank-search</artifactId>
  <description>Lucene index, scoring, HTTP API and web page</description>

  <dependencies>
    <dependency>
      <groupId>io.girank</groupId>
      <artifactId>girank-io-formats</artifactId>
      <exclusions>
        <exclusion><groupId>org.apache.giraph</groupId><artifactId>giraph-core</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
