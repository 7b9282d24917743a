<?xml version="1.0" encoding="UTF-8"?>
<!-- After "mvn install" in girank's checkout:  mvn -q compile exec:exec -Dinput=FILE -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>io.girank.example</groupId>
  <artifactId>top-pages</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.girank</groupId>
      <artifactId>girank-driver</artifactId>
      <version>0.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-Dfile.encoding=UTF-8</argument>
            <argument>-Dstdout.encoding=UTF-8</argument>
            <argument>-classpath</argument>
            <classpath/>
            <argument>io.girank.example.TopPages</argument>
            <argument>${input}</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
