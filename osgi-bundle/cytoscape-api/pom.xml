<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stableinfluence</groupId>
    <artifactId>stable-influence-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cytoscape-api-declarations</artifactId>
  <name>Cytoscape API declarations</name>
  <description>
    The names and signatures that the app uses of Cytoscape, whose API is not on Maven Central. For
    compiling only: methods are "native" and fields null because they have no bodies. LinkageIT
    checks the app against a real installation.
  </description>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <!-- Declarations have no behaviour for Error Prone to check. -->
            <configuration combine.self="override"/>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
