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
    <dependency>
      <groupId>org.eclipse.rdf4j</groupId>
      <artifactId>rdf4j-rio-turtle</artifactId>
      <version>5.2.2</version>
      <!-- Only the JSON-LD parsers need these. -->
      <exclusions>
        <exclusion><groupId>com.github.jsonld-java</groupId><artifactId>*</artifactId></exclusion>
        <exclusion><groupId>no.hasmac</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>
  </dependencies>
</project>
