<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tricover</groupId>
    <artifactId>tricover-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>tricover-core</artifactId>
  <name>Tricover core</name>
  <description>The graph, triangle counts and the measures built on them. No run-time dependency.</description>

  <properties>
    <module.name>dev.tricover.core</module.name>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- The oracle and the graph families serve the tests of every module. -->
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <!-- Even when tests are skipped, since the other modules resolve it. -->
              <skip>false</skip>
              <includes>
                <include>dev/tricover/testing/**</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
