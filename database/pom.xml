<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.girank</groupId>
    <artifactId>girank</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>girank-database</artifactId>
  <description>Reading from and writing to SQLite, PostgreSQL, MariaDB and MySQL</description>

  <dependencies>
    <dependency>
      <groupId>io.girank</groupId>
      <artifactId>girank-io-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.postgresql</groupId>
      <artifactId>postgresql</artifactId>
      <version>42.7.13</version>
    </dependency>
    <dependency>
      <groupId>org.mariadb.jdbc</groupId>
      <artifactId>mariadb-java-client</artifactId>
      <version>3.5.11</version>
    </dependency>
  </dependencies>
</project>
