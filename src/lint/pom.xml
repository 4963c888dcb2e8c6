<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stableinfluence</groupId>
    <artifactId>stable-influence-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <!-- Checks all the project's Java. As a module of its own, it runs while the engine compiles. -->
  <artifactId>stable-influence-lint</artifactId>
  <packaging>pom</packaging>
  <name>Formatter and linter</name>

  <properties>
    <root>${maven.multiModuleProjectDirectory}</root>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <baseDir>${root}</baseDir>
          <upToDateChecking>
            <enabled>false</enabled>
          </upToDateChecking>
        </configuration>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <configuration>
          <configLocation>${root}/.checkstyle.xml</configLocation>
          <sourceDirectories>
            <directory>${root}/src</directory>
            <directory>${root}/osgi-bundle</directory>
          </sourceDirectories>
          <excludes>**/target/**</excludes>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
        </configuration>
        <executions>
          <execution>
            <phase>validate</phase>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
