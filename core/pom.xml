<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.tricover</groupId>
    <artifactId>tricover-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>tricover-core</artifactId>
  <name>Tricover core</name>
  <description>The graph, triangle counts and the measures built on them. No run-time dependency.</description>

  <properties>
    <module.name>dev.tricover.core</module.name>
    <javadoc.on.class.path>false</javadoc.on.class.path>
    <test.jvm.options>-Xmx2g --add-modules jdk.incubator.vector</test.jvm.options>
  </properties>

  <dependencies>
    <dependency>
      <!-- Lets the catalogue's test count the steps of kernels that have no counters. -->
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.10.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <!-- Apart from the rest: javac always warns of an incubator module, and cannot
                 compile against one for a given release. So module-info does not require it. -->
            <id>vector</id>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${project.basedir}/src/main/vector</root>
              </compileSourceRoots>
              <includes>
                <include>module-info.java</include>
                <include>**/Vector*.java</include>
              </includes>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <failOnWarning>false</failOnWarning>
              <showWarnings>false</showWarnings>
              <compilerArgs combine.children="append">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=dev.tricover.core=jdk.incubator.vector</arg>
                <arg>${vector.lint}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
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
              <archive>
                <manifestEntries>
                  <Automatic-Module-Name>dev.tricover.testing</Automatic-Module-Name>
                </manifestEntries>
              </archive>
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
