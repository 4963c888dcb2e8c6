<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stableinfluence</groupId>
    <artifactId>stable-influence-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>stable-influence</artifactId>
  <name>Stable Influence</name>
  <description>Finds whom to subsidize so that a behaviour spreads through a social network and lasts.</description>

  <dependencies>
    <dependency>
      <groupId>org.stableinfluence</groupId>
      <artifactId>stable-influence-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.stableinfluence</groupId>
      <artifactId>cytoscape-api-declarations</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- The framework of Cytoscape 3.10: its OSGi API to compile against, itself to test in. -->
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.framework</artifactId>
      <version>6.0.5</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.8</version>
    </dependency>
    <dependency>
      <!-- With commonmark itself, it renders the manual. -->
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.21.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>1.7.36</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>stable-influence</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.felix</groupId>
        <artifactId>maven-bundle-plugin</artifactId>
        <version>5.1.9</version>
        <executions>
          <execution>
            <goals>
              <goal>bundle</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
          </archive>
          <instructions>
            <Bundle-SymbolicName>org.stableinfluence.app</Bundle-SymbolicName>
            <Bundle-Activator>org.stableinfluence.app.Activator</Bundle-Activator>
            <Bundle-License>MIT</Bundle-License>
            <Bundle-Vendor>Stable Influence</Bundle-Vendor>
            <Main-Class>org.stableinfluence.cli.Main</Main-Class>
            <Implementation-Version>${project.version}</Implementation-Version>
            <Export-Package>!*</Export-Package>
            <Private-Package>org.stableinfluence.app.*</Private-Package>
            <!-- Unpacked, so that "java -jar" works; without the libraries' own META-INF and module-info. -->
            <Embed-Dependency>*;scope=compile|runtime;inline=[a-z]*/**|META-INF/services/org.stableinfluence.*</Embed-Dependency>
            <Embed-Transitive>true</Embed-Transitive>
            <Include-Resource>
              {maven-resources},
              manual/=../../docs,
              META-INF/LICENSE=../../LICENSE,
              META-INF/licenses/jackson/=@jackson-core-*.jar!/META-INF/*(LICENSE|NOTICE);flatten:=true,
              META-INF/licenses/commonmark/=@commonmark-0*.jar!/META-INF/LICENSE.txt;flatten:=true,
              META-INF/licenses/batik/=@batik-svggen-*.jar!/META-INF/(LICENSE|NOTICE);flatten:=true
            </Include-Resource>
            <!-- Nothing else: Cytoscape exports old copies of libraries that this jar holds. -->
            <Import-Package>
              org.cytoscape.*;version="[3.10,4)",
              org.osgi.framework;version="[1.9,2)",
              org.slf4j;version="[1.7,3)",
              javax.accessibility,javax.imageio.*,javax.swing.*,javax.xml.*,org.w3c.dom.*,org.xml.sax.*,
              !*
            </Import-Package>
            <_reproducible>true</_reproducible>
            <_removeheaders>Embed-*,Include-Resource,Private-Package</_removeheaders>
          </instructions>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <argLine>-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Djava.awt.headless=true</argLine>
          <systemPropertyVariables>
            <app.jar>${project.build.directory}/stable-influence.jar</app.jar>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
