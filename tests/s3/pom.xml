<?xml version="1.0" encoding="UTF-8"?>
<!-- `mvn -f tests/s3` fetches what S3Test needs: Hadoop's S3 connector into target/connector, with
     the parts of the AWS SDK that it uses in place of the whole bundle, and a server. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.girank</groupId>
  <artifactId>girank-tests-s3</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <properties>
    <!-- The one that this hadoop-aws is built with. -->
    <sdk.version>2.35.4</sdk.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.hadoop</groupId>
      <artifactId>hadoop-aws</artifactId>
      <version>3.5.0</version>
      <exclusions>
        <exclusion><groupId>software.amazon.awssdk</groupId><artifactId>bundle</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency><groupId>software.amazon.awssdk</groupId><artifactId>s3</artifactId><version>${sdk.version}</version></dependency>
    <dependency><groupId>software.amazon.awssdk</groupId><artifactId>s3-transfer-manager</artifactId><version>${sdk.version}</version></dependency>
  </dependencies>

  <build>
    <defaultGoal>validate</defaultGoal>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <id>connector</id>
            <phase>validate</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/connector</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>server</id>
            <phase>validate</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <artifactItems>
                <item><groupId>org.gaul</groupId><artifactId>s3proxy</artifactId><version>2.6.0</version><classifier>jar-with-dependencies</classifier></item>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <stripVersion>true</stripVersion>
              <stripClassifier>true</stripClassifier>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
